import { Markup } from '../../html/markup.js'
import { escapeUnlessMarkup } from '../escapes.js'

// For values whose type the build does not know.

/** FreeMarker's `+`. `show` gives a value's text. */
export function addOrJoin(left: unknown, right: unknown, show: (value: unknown) => string): unknown {
  if (typeof left === 'number' && typeof right === 'number') return left + right
  if (Array.isArray(left) && Array.isArray(right)) return [...left, ...right]
  if (!(left instanceof Markup || right instanceof Markup)) return show(left) + show(right)
  return new Markup(
    [left, right].map((side) => escapeUnlessMarkup(side instanceof Markup ? side : show(side))).join(''),
  )
}

export function unlessEmptyText(value: unknown): unknown {
  return value === '' ? undefined : value
}

export function sliceOf(value: unknown, start: number, end?: number): unknown {
  return typeof value === 'string' || Array.isArray(value) ? value.slice(start, end) : undefined
}

export function asDate(value: unknown): Date | undefined {
  if (value instanceof Date || value === null || value === undefined) return value ?? undefined
  throw new TypeError(`A template treats a ${typeof value} as a date.`)
}

export function isoUtc(value: unknown): string {
  return asDate(value)?.toISOString().replace(/\.\d+/, '') ?? ''
}

export function isOfKind(
  value: unknown,
  kind: 'string' | 'number' | 'boolean' | 'date' | 'sequence' | 'collection',
): boolean {
  if (kind === 'date') return value instanceof Date
  if (kind === 'sequence' || kind === 'collection') return Array.isArray(value) || value instanceof Set
  return typeof value === kind || (kind === 'number' && typeof value === 'bigint')
}
