import type { Context } from '../core/context.js'
import { findText } from '../text/find.js'

/** Each with its length in minutes. */
const units = [
  ['year', 365 * 24 * 60],
  ['day', 24 * 60],
  ['hour', 60],
  ['minute', 1],
] as const

const counted = (count: number, unit: string): string => (count === 1 ? `one ${unit}` : `${count} ${unit}s`)

/** `s:date` with `nice`: "2 days, one hour ago". The `struts.date.format.*` messages replace the English. */
export function describeAge(context: Context, date: unknown): string {
  if (!(date instanceof Date)) return ''
  const elapsed = Date.now() - date.getTime()
  const span = describeSpan(context, Math.abs(elapsed))
  if (elapsed < 0) return findText(context, 'struts.date.format.future', [span]) ?? `in ${span}`
  return findText(context, 'struts.date.format.past', [span]) ?? `${span} ago`
}

function describeSpan(context: Context, milliseconds: number): string {
  const minutes = Math.floor(milliseconds / 60_000)
  const [large, small] = units.filter(([, length]) => minutes >= length)
  if (!large) return findText(context, 'struts.date.format.seconds', [Math.floor(milliseconds / 1000)]) ?? 'an instant'
  const count = Math.floor(minutes / large[1])
  const rest = small ? Math.floor((minutes % large[1]) / small[1]) : 0
  const english = counted(count, large[0]) + (small && rest > 0 ? `, ${counted(rest, small[0])}` : '')
  return findText(context, `struts.date.format.${large[0]}s`, [count, rest]) ?? english
}

/** The number that a text starts with, written as the request's locale writes numbers. */
export function parseLocalNumber(context: Context, value: unknown, isWhole: boolean): number | undefined {
  const text = String(value ?? '').trim()
  if (text === '') return undefined
  const usesComma = typeof value !== 'number' && (0.5).toLocaleString(context.locale.tag).includes(',')
  const number = Number.parseFloat(usesComma ? text.replace(/[.\s]/g, '').replace(',', '.') : text.replaceAll(',', ''))
  if (Number.isNaN(number)) throw new Error(`A view could not read "${text}" as a number.`)
  return isWhole ? Math.trunc(number) : number
}

export function withoutSpaceBetweenTags(markup: string): string {
  return markup.replace(/>\s+</g, '><').trim()
}
