/**
 * Lets a request set this field, and the public, writable data below it, down to `Depth` steps. It is plain `T`.
 * @example address: Param<Address | null, 1> = null
 */
export type Param<T, _Depth extends number = number> = T

declare const conversion: unique symbol

// The mark is optional, so any number, string or date can be assigned; only the generator looks at it.
type Converted<Name> = { readonly [conversion]?: Name }

/** A whole number of 32 bits. */
export type Int = number & Converted<'int'>

/** A whole number up to `Number.MAX_SAFE_INTEGER`. Use `bigint` for more. */
export type Long = number & Converted<'long'>

/** An exact decimal number, held as its digits: `'1234.50'`. */
export type Decimal = string & Converted<'decimal'>

/** A calendar day, held as its first moment in the server's time zone. */
export type LocalDate = Date & Converted<'localDate'>
