import { ActionSupport, type Param } from 'gusset'

export class Checked extends ActionSupport {
  name: Param<string | null> = null

  override validate(): void {
    if (this.name !== null) return
    this.addFieldError('name', 'name is required')
    this.addActionError('try again')
  }
}
