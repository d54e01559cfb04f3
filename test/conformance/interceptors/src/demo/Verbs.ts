import { ActionSupport, HttpPost } from 'gusset'

export class Verbs extends ActionSupport {
  @HttpPost
  save(): string {
    return 'success'
  }
}
