/** An object literal or a record, as opposed to an instance of a class. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  if (typeof value !== 'object' || value === null) return false
  const prototype = Object.getPrototypeOf(value)
  return prototype === null || prototype === Object.prototype
}

/** As Java prints it, with nothing for null. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return value
  if (value === null || value === undefined || typeof value === 'function') return ''
  return typeof value === 'object' ? objectText(value, []) : String(value)
}

/** As Java's `+` writes it. */
export const javaText = (value: unknown): string => (value === null || value === undefined ? 'null' : textOf(value))

function objectText(value: object, enclosing: readonly object[]): string {
  if (enclosing.includes(value)) return '(this)'
  const item = (each: unknown): string =>
    typeof each === 'object' && each !== null ? objectText(each, [...enclosing, value]) : javaText(each)
  if (Array.isArray(value) || value instanceof Set) return `[${Array.from(value, item).join(', ')}]`
  if (value instanceof Map) return `{${Array.from(value, ([key, each]) => `${item(key)}=${item(each)}`).join(', ')}}`
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '' : value.toISOString()
  // Data may have a key called toString. Its other keys are not printed, since nobody chose to show them.
  return typeof value.toString === 'function' ? value.toString() : '[object Object]'
}

/** Null and blank text are 0; other text that is no number is `NaN`. */
export function numberOf(value: unknown): number {
  if (typeof value === 'number') return value
  if (value === null || value === undefined) return 0
  return typeof value === 'object' && !(value instanceof Date) ? Number(textOf(value)) : Number(value)
}

export function bigintOf(value: unknown): bigint {
  if (typeof value === 'bigint') return value
  if (typeof value === 'string' && /^-?\d{1,1000}$/.test(value)) return BigInt(value)
  const number = numberOf(value)
  return Number.isFinite(number) ? BigInt(Math.trunc(number)) : 0n
}

/** From a date, milliseconds or ISO text; an invalid date from anything else. A day begins in the server's zone. */
export function dateOf(value: unknown): Date {
  if (value instanceof Date) return value
  if (typeof value === 'number' || typeof value === 'bigint') return new Date(Number(value))
  if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d/.test(value)) return new Date(Number.NaN)
  return new Date(value.length === 10 ? `${value}T00:00` : value)
}

/** By OGNL's rules: of strings only "true" is true, of numbers all but 0, and any object is. */
export function isTrue(value: unknown): boolean {
  return typeof value === 'string' ? value.length === 4 && value.toLowerCase() === 'true' : Boolean(value)
}

export const isNull = (value: unknown): boolean => value === null || value === undefined

export const isPresent = (value: unknown): boolean => value !== null && value !== undefined
