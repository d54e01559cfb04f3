import { mark } from '../core/mark.js'

export interface JsonOptions {
  /** Its name in JSON. */
  readonly name?: string
  /** `false` leaves it out of JSON results. */
  readonly serialize?: boolean
  /** `false` keeps a JSON body from setting it. */
  readonly deserialize?: boolean
  /** For a date in a JSON result: a Java pattern such as `dd/MM/yyyy`. */
  readonly format?: string
}

/**
 * Says how a property appears in JSON. Only the generator reads it.
 * @example
 * class User {
 *   \@Json({ serialize: false }) passwordHash = ''
 * }
 */
export function Json(_options: JsonOptions): (value: unknown, context: ClassMemberDecoratorContext) => void {
  return mark
}
