import type { Int } from 'gusset'
import type { Role } from './Role.js'

export class Person {
  constructor(
    public name: string | null = null,
    public age: Int = 0,
    public role: Role | null = null,
    public nick: string | null = null,
  ) {}
}
