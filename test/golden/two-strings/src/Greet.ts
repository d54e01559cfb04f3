import { ActionSupport, type Param } from 'gusset'

export class Greet extends ActionSupport {
  first: Param<string> = ''
  last: Param<string> = ''
  greeting = ''

  execute() {
    this.greeting = `Hello, ${this.first} ${this.last}`
    return 'success'
  }
}
