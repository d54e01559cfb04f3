import { nonZero } from './control.js'
import { isNull, javaText, numberOf } from './conversions.js'

/** OGNL's `+`, where the types were not known. */
export function sumOrJoin(left: unknown, right: unknown): unknown {
  if (typeof left === 'bigint' && typeof right === 'bigint') return left + right
  const isNumber = (value: unknown): boolean => typeof value === 'number' || typeof value === 'bigint' || isNull(value)
  return isNumber(left) && isNumber(right) ? numberOf(left) + numberOf(right) : javaText(left) + javaText(right)
}

/** OGNL's `/`, where the types were not known: whole numbers are taken for Java's integers. */
export function quotient(left: number, right: number): number {
  return Number.isInteger(left) && Number.isInteger(right) ? Math.trunc(left / nonZero(right)) : left / right
}
