import { ActionSupport, type ScopedModelDriven } from 'gusset'
import type { Person } from './Person.js'

export class Wizard extends ActionSupport implements ScopedModelDriven<Person> {
  private person: Person | null = null
  private key: string | null = null

  getModel(): Person | null {
    return this.person
  }

  setModel(person: Person): void {
    this.person = person
  }

  getScopeKey(): string | null {
    return this.key
  }

  setScopeKey(key: string): void {
    this.key = key
  }
}
