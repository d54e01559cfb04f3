import { ActionSupport, type Param, SkipValidation } from 'gusset'

export class Coded extends ActionSupport {
  name: Param<string | null> = null
  code: Param<string | null> = null

  override validate() {
    if (!this.name) this.addFieldError('name', 'name from validate')
    if (this.name === 'bad') this.addActionError('bad name')
    if (this.name === 'note') this.addActionMessage('just a note')
  }

  validateSave() {
    if (this.code === null) this.addFieldError('code', 'code from validateSave')
  }

  validateDoDelete() {
    this.addActionError('from validateDoDelete')
  }

  save() {
    return 'success'
  }

  delete() {
    return 'success'
  }

  cancel() {
    return 'success'
  }

  @SkipValidation
  list() {
    return 'success'
  }

  index() {
    this.addActionError('added by the action')
    return 'success'
  }
}
