import type { Int } from 'gusset'
import type { Address } from './Address.js'

export class Person {
  name: string | null = null
  age: Int | null = null
  address: Address | null = null
}
