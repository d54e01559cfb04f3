import { ActionSupport } from 'gusset'

export class Flash extends ActionSupport {
  save(): string {
    this.addActionMessage('Saved')
    return 'success'
  }

  delete(): string {
    this.addActionError('Refused')
    this.addFieldError('name', 'Taken')
    return 'success'
  }
}
