import { ActionSupport, type Int, type Param } from 'gusset'

export class Greet extends ActionSupport {
  id: Param<Int> = 0
  name: Param<string> = ''

  get greeting(): string {
    return `Hello, ${this.name}`
  }
}
