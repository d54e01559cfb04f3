import { Markup } from '../html/markup.js'
import { isEqual } from './comparison.js'
import { isNull, isRecord, textOf } from './conversions.js'

type Maybe<T> = T | null | undefined

export class Entry<Key, Value> {
  constructor(
    readonly key: Key,
    readonly value: Value,
  ) {}

  toString(): string {
    return `${textOf(this.key)}=${textOf(this.value)}`
  }
}

export function arrayOf<T>(items: Maybe<Iterable<T>>): readonly T[] {
  return Array.isArray(items) ? items : Array.from(items ?? [])
}

export function loneItem<T>(item: T): readonly NonNullable<T>[] {
  return item === null || item === undefined ? [] : [item]
}

export function mapEntries<Key, Value>(map: Maybe<Iterable<readonly [Key, Value]>>): readonly Entry<Key, Value>[] {
  return Array.from(map ?? [], ([key, value]) => new Entry(key, value))
}

export function recordEntries<Value>(record: Maybe<Readonly<Record<string, Value>>>): readonly Entry<string, Value>[] {
  return mapEntries(Object.entries(record ?? {}))
}

const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.iterator in value

/** What Struts' iterator makes of a value of any type. */
export function itemsOf(value: unknown): readonly unknown[] {
  if (value instanceof Map) return mapEntries(value)
  return isIterable(value) ? arrayOf(value) : loneItem(value)
}

const longestBlankArray = 100_000

export function repeated<T>(item: T, count: number): readonly T[] {
  if (count > longestBlankArray) throw new RangeError(`An expression asked for an array of ${count} items.`)
  return Array.from({ length: count }, () => item)
}

export function sizeOf(value: unknown): number {
  if (typeof value === 'string' || Array.isArray(value)) return value.length
  if (value instanceof Map || value instanceof Set) return value.size
  if (isRecord(value)) return Object.keys(value).length
  return isIterable(value) ? arrayOf(value).length : textOf(value).length
}

export const hasNoItems = (value: unknown): boolean => sizeOf(value) === 0

/** EL's `empty`. */
export function isEmptyValue(value: unknown): boolean {
  const hasSize = typeof value === 'string' || value instanceof Markup || isIterable(value) || isRecord(value)
  return hasSize ? sizeOf(value) === 0 : isNull(value)
}

export function keysOf<Key>(map: ReadonlyMap<Key, unknown>): readonly Key[]
export function keysOf(record: object): readonly string[]
export function keysOf(map: object): readonly unknown[] {
  return map instanceof Map ? [...map.keys()] : Object.keys(map)
}

export function valuesOf<Value>(map: ReadonlyMap<unknown, Value>): readonly Value[]
export function valuesOf<Value>(record: Readonly<Record<string, Value>>): readonly Value[]
export function valuesOf(map: object): readonly unknown[] {
  return map instanceof Map ? [...map.values()] : Object.values(map)
}

/** The key may come from the request, so nothing that the record inherits is within its reach. */
export function ownValue<Value>(record: Maybe<Readonly<Record<string, Value>>>, key: string): Value | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined
}

export function hasEntry(map: unknown, key: unknown): boolean {
  return map instanceof Map ? map.has(key) : isRecord(map) && Object.hasOwn(map, textOf(key))
}

/** OGNL's `in`. A map stands for its values. */
export function isAmong(item: unknown, collection: unknown): boolean {
  const items =
    collection instanceof Map ? valuesOf(collection) : isRecord(collection) ? valuesOf(collection) : itemsOf(collection)
  return items.some((each) => isEqual(item, each))
}

export const containsAll = (collection: unknown, items: unknown): boolean =>
  itemsOf(items).every((item) => isAmong(item, collection))

export function indexIn(whole: unknown, part: unknown, from = 0): number {
  if (!isIterable(whole)) return textOf(whole).indexOf(textOf(part), from)
  return itemsOf(whole).findIndex((each) => isEqual(part, each))
}

export const containsPart = (whole: unknown, part: unknown): boolean => indexIn(whole, part) >= 0

export const joinItems = (items: unknown, separator: string): string => itemsOf(items).map(textOf).join(separator)
