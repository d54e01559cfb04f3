export class Address {
  city: string | null = null
  zip: string | null = null
}
