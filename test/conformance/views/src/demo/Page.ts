import { ActionSupport, type Int, type Param } from 'gusset'
import { Person } from './Person.js'
import { Role } from './Role.js'

export class Page extends ActionSupport {
  title = 'Team'
  name = 'page'
  nick = 'page nick'
  text: Param<string | null> = null
  count: Param<Int> = 3
  big: Int = 1234567
  price = 2.5
  active = true
  errors: Param<boolean> = false
  colour: Param<string> = 'green'
  colours = ['red', 'green', 'blue']
  picked = ['red', 'blue']
  nothing: string[] = []
  owner = new Person('Ann', 30, Role.ADMIN, 'annie')
  nobody: Person | null = null
  people = [this.owner, new Person('Bob', 17, Role.GUEST, null), new Person('Cy', 45, Role.GUEST, '')]
  scores = new Map<string, Int>([
    ['ann', 3],
    ['bob', 5],
  ])
  when = new Date(2021, 2, 4, 15, 6, 7)
  never: Date | null = null

  greet(who: string): string {
    return `Hi ${who}`
  }

  add(a: Int, b: Int): Int {
    return a + b
  }

  override execute(): string {
    this.context.session.set('user', 'ann')
    this.context.session.set('both', 'in session')
    if (this.errors) {
      this.addActionError('Broken <b>badly</b>')
      this.addActionError('Second error')
      this.addActionMessage('Saved & done')
      this.addFieldError('title', 'Title is <short>')
      this.addFieldError('title', 'Title is dull')
      this.addFieldError('count', 'Count is low')
    }
    return 'success'
  }
}
