import type { Int } from 'gusset'

export class Address {
  city: string | null = null
  zip: Int | null = null
}
