import { ActionSupport, type ModelDriven, type Param } from 'gusset'
import { Person } from './Person.js'

export class Driven extends ActionSupport implements ModelDriven<Person> {
  name: Param<string | null> = 'action name'
  colour: Param<string | null> = null
  private readonly person = new Person()

  getModel(): Person {
    return this.person
  }

  get ownName(): string | null {
    return this.name
  }
}
