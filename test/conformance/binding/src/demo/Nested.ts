import { ActionSupport, type Int, type Param } from 'gusset'
import { Person } from './Person.js'

export class Nested extends ActionSupport {
  person: Param<Person | null, 2> = null
  shallow: Param<Person | null, 1> = null
  closed = new Person()
  people: Param<(Person | null)[] | null, 2> = null
  labels: Param<Map<string, string> | null, 1> = null
  scores: Param<Map<string, Int | null> | null, 1> = null
  byName: Param<Map<string, Person> | null, 2> = null
  byId: Param<Map<Int, string> | null, 1> = null
}
