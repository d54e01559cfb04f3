import type { Int } from 'gusset'

export class Person {
  name: string | null = null
  age: Int = 0
}
