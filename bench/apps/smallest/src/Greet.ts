import type { Int, Param } from 'gusset'

export class Greet {
  id: Param<Int> = 0
  name: Param<string> = ''

  get greeting(): string {
    return `Hello, ${this.name}`
  }

  execute(): 'success' {
    return 'success'
  }
}
