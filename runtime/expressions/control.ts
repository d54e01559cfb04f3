import { isTrue } from './conversions.js'

// Not an Error: it is caught a few frames up, and a stack trace would cost more than the rest of the page.
const abandoned = /* @__PURE__ */ Symbol('An expression met a null')

/** Evaluates an expression that is null as a whole if a part of it cannot be evaluated. */
export function attempt<T>(expression: () => T): T | undefined {
  try {
    return expression()
  } catch (thrown) {
    if (thrown !== abandoned) throw thrown
    return undefined
  }
}

export function abandon(): unknown {
  throw abandoned
}

export function present<T>(value: T): NonNullable<T> {
  if (value === null || value === undefined) throw abandoned
  return value
}

export function nonZero<T extends number | bigint>(divisor: T): T {
  if (Number(divisor) === 0) throw abandoned
  return divisor
}

export function ifPresent<T, Result>(value: T, step: (value: NonNullable<T>) => Result): Result | undefined {
  return value === null || value === undefined ? undefined : step(value)
}

export const orElse = <A, B>(first: A, second: () => B): A | B => (isTrue(first) ? first : second())

export const andThen = <A, B>(first: A, second: () => B): A | B => (isTrue(first) ? second() : first)

export const lastOf = <T>(_first: unknown, second: T): T => second

export function assigning<T>(value: T, store: (value: T) => unknown): T {
  store(value)
  return value
}

export function chooseMember<T, Result>(owner: T, name: string, choose: (owner: T, name: string) => Result): Result {
  return choose(owner, name)
}
