import { Markup } from '../html/markup.js'
import { isNull, isTrue, numberOf, textOf } from './conversions.js'
import { compareDecimals, DecimalOperand } from './decimals.js'

/** For two values of one primitive type. */
export function isSame(left: unknown, right: unknown): boolean {
  return left === right || (isNull(left) && isNull(right))
}

const isNumber = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'bigint' || value instanceof DecimalOperand

const isText = (value: unknown): boolean => typeof value === 'string' || value instanceof Markup

/** A number equals the text of that number, a date another of the same instant, and a list one of equal items. */
export function isEqual(left: unknown, right: unknown): boolean {
  if (left === right) return true
  if (isNull(left) || isNull(right)) return isNull(left) && isNull(right)
  if (isNumber(left) || isNumber(right)) return compare(left, right) === 0
  if (isText(left) && isText(right)) return textOf(left) === textOf(right)
  if (typeof left === 'boolean' && isText(right)) return left === isTrue(textOf(right))
  if (typeof right === 'boolean' && isText(left)) return right === isTrue(textOf(left))
  if (left instanceof Date && right instanceof Date) return left.getTime() === right.getTime()
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, index) => isEqual(item, right[index]))
  }
  const { equals } = left as { readonly equals?: unknown }
  const isAlike = typeof right === 'object' && Object.getPrototypeOf(left) === Object.getPrototypeOf(right)
  return isAlike && typeof equals === 'function' && equals.call(left, right) === true
}

/** Negative, zero or positive; `NaN`, which fails every test, if the two have no order. Beside a number, null is 0. */
export function compare(left: unknown, right: unknown): number {
  if (isText(left) && isText(right)) return order(textOf(left), textOf(right))
  if (isNull(left) !== isNull(right) && !isNumber(left ?? right)) return Number.NaN
  const isExact =
    typeof left === 'bigint' ||
    typeof right === 'bigint' ||
    left instanceof DecimalOperand ||
    right instanceof DecimalOperand
  return isExact ? compareDecimals(left, right) : order(numberOf(left), numberOf(right))
}

function order<T extends string | number>(left: T, right: T): number {
  return left < right ? -1 : left > right ? 1 : left === right ? 0 : Number.NaN
}

/** In EL, null is neither less nor more than anything. */
export function compareInEl(left: unknown, right: unknown): number {
  return isNull(left) === isNull(right) ? compare(left, right) : Number.NaN
}

export const isBefore = (left: unknown, right: unknown): boolean => compare(left, right) < 0

export const isInstance = (value: unknown, type: abstract new (...args: never[]) => unknown): boolean =>
  value instanceof type

export function isOfSort(value: unknown, sort: string): boolean {
  if (value instanceof Date) return sort === 'date'
  if (value instanceof Map) return sort === 'map'
  return Array.isArray(value) || value instanceof Set ? sort === 'collection' : typeof value === sort
}
