import { ActionSupport, type Param } from 'gusset'

export class Part extends ActionSupport {
  label: Param<string> = 'unset'
  ran = false

  override execute(): string {
    this.ran = true
    return 'success'
  }
}
