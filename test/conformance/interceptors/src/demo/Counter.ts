import { ActionSupport, type Int } from 'gusset'

export class Counter extends ActionSupport {
  count: Int = 0

  override execute(): string {
    this.count += 1
    return 'success'
  }
}
