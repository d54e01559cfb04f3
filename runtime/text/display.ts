import type { Context } from '../core/context.js'
import { textOf } from '../expressions/conversions.js'
import { styledDate } from './dates.js'
import { decimalSeparator } from './numbers.js'

/** All the digits and no grouping, with the locale's decimal separator. */
export function displayNumber(context: Context, value: number | string | null | undefined): string {
  const text = typeof value === 'number' ? plainDigits(value) : (value ?? '')
  return text.includes('.') ? text.replace('.', decimalSeparator(context.locale)) : text
}

/** Without the exponent that JavaScript gives to the very large and the very small. */
function plainDigits(value: number): string {
  const text = String(value)
  if (!text.includes('e')) return text
  if (Math.abs(value) >= 1) return BigInt(value).toString()
  const [digits = '', exponent] = String(Math.abs(value)).split('e-')
  return `${value < 0 ? '-' : ''}0.${'0'.repeat(Number(exponent) - 1)}${digits.replace('.', '')}`
}

/** As `s:property` prints a value of any type. */
export function displayText(context: Context, value: unknown): string {
  if (typeof value === 'number') return displayNumber(context, value)
  return value instanceof Date ? styledDate(value, context.locale, 'short', undefined) : textOf(value)
}
