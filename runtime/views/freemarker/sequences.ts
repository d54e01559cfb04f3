import type { Context } from '../../core/context.js'
import { Markup } from '../../html/markup.js'
import { numbersBetween } from '../loops.js'

/** `from..to`, `from..<to` or `from..*length`, upwards or downwards. */
export function rangeOf(from: number, to: number, end: 'inclusive' | 'exclusive' | 'length', limit: number): number[] {
  const bound = end === 'length' ? from + to : to
  const step = bound < from ? -1 : 1
  return numbersBetween(from, end === 'inclusive' ? bound : bound - step, step, limit)
}

export function hasContent(value: unknown): boolean {
  if (value === null || value === undefined) return false
  if (typeof value === 'string' || value instanceof Markup) return `${value}` !== ''
  if (typeof value !== 'object') return true
  if (Array.isArray(value)) return value.length > 0
  if (value instanceof Map || value instanceof Set) return value.size > 0
  return Object.getPrototypeOf(value) !== Object.prototype || Object.keys(value).length > 0
}

export function joinSequence<Item>(
  items: readonly Item[],
  print: (item: Item) => string,
  separator: string,
  empty = '',
  suffix = '',
): string {
  const present = items.filter((item) => item !== null && item !== undefined)
  return present.length > 0 ? present.map((item) => print(item)).join(separator) + suffix : empty
}

export function chunkItems<Item>(items: readonly Item[], size: number): Item[][] {
  if (!(size >= 1)) throw new RangeError(`?chunk needs a size of at least 1, not ${size}.`)
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  )
}

const collators = /* @__PURE__ */ new WeakMap<object, Intl.Collator>()

/** Text is sorted by the request's locale; numbers, dates and booleans by value. */
export function sortItems<Item>(context: Context, items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  const { locale } = context
  const collator = collators.get(locale) ?? new Intl.Collator(locale.tag)
  collators.set(locale, collator)
  const keyed = items.map((item) => ({ item, key: keyOf(item) }))
  keyed.sort(({ key: a }, { key: b }) =>
    typeof a === 'string' && typeof b === 'string' ? collator.compare(a, b) : Number(a) - Number(b),
  )
  return keyed.map(({ item }) => item)
}
