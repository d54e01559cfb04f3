import type { Input } from '../input.js'
import { limitsOf, overLimit } from '../limits.js'
import type { Reader } from './objects.js'

export interface ListOptions<T> {
  /** A gap or a blank is `null`. Otherwise it is a hole, which keeps the other elements at their indexes. */
  readonly allowsNull?: boolean
  /** The `Param` ends at the list, so a request may replace it but not reach into it. */
  readonly isWhole?: boolean
  /** For `people(7).name`: the element's key property, and how to make an element with a given key. */
  readonly keyOf?: (item: NonNullable<T>) => unknown
  readonly create?: (key: string) => T | undefined
}

export function readList<T>(
  input: Input,
  current: T[] | null | undefined,
  read: Reader<T>,
  options?: ListOptions<T>,
): T[] | null | undefined {
  if (input.isAtEnd) return readAll(input, read, options)
  // A JSON array with a null in it is still a whole value, though it arrives element by element.
  if (options?.isWhole && input.form === 'text') return undefined
  const list = current ?? []
  const lookUp = input.isAtLookUp ? input.step() : undefined
  const index = lookUp === undefined ? readIndex(input, list) : indexOfKey(input, list, lookUp, options)
  if (index === undefined) return undefined
  const isNew = lookUp !== undefined && index === list.length
  const existing = isNew ? options?.create?.(lookUp) : list[index]
  if (isNew && existing === undefined) return undefined
  const value = read(existing)
  if (value === undefined) return undefined
  const { length } = list
  put(list, index, value, options)
  if (list.length > length + 1) countGap(input, list.length - length - 1)
  return list
}

/** Nested lists multiply the widest gap, so a request may leave it only a thousand times over. */
function countGap(input: Input, width: number): void {
  const limit = 1000 * limitsOf(input.context.exchange).listIndex
  input.gaps += width
  if (input.gaps > limit) throw overLimit('Indexes skip too many elements', limit, '1000 * gusset.limits.listIndex')
}

/** A list may always grow by one. The limit is on gaps, which would let a short request claim much memory. */
function readIndex(input: Input, { length }: readonly unknown[]): number | undefined {
  const step = input.step()
  const highest = Math.max(length, limitsOf(input.context.exchange).listIndex)
  return /^\d+$/.test(step) && Number(step) <= highest ? Number(step) : undefined
}

/** The length of the list, if no element has the key. Each element's key is read once. */
function indexOfKey<T>(input: Input, list: readonly T[], key: string, options?: ListOptions<T>): number | undefined {
  if (!options?.keyOf) return undefined
  input.keyIndexes ??= new Map()
  const known = input.keyIndexes.get(list) ?? { indexes: new Map<string, number>(), length: 0 }
  input.keyIndexes.set(list, known)
  for (; known.length < list.length; known.length++) {
    const item = list[known.length]
    if (item !== null && item !== undefined) known.indexes.set(String(options.keyOf(item)), known.length)
  }
  return known.indexes.get(key) ?? list.length
}

/** Repeated values replace the list. If one does not convert, it stays as it was. */
function readAll<T>(input: Input, read: Reader<T>, options: ListOptions<T> | undefined): T[] | null | undefined {
  if (!input.take()) return undefined
  const { values, form } = input
  if (form === 'null') return null
  if (form === 'object') return input.reject()
  if (form === 'array') input.form = 'json'
  const list: T[] = []
  let isComplete = true
  for (let index = 0; index < values.length; index++) {
    input.values = [values[index] as string]
    const value = read(undefined)
    if (value === undefined) isComplete = false
    else put(list, index, value, options)
  }
  input.values = values
  input.form = form
  return isComplete ? list : undefined
}

function put<T>(list: (T | null)[], index: number, value: T | null, options: ListOptions<T> | undefined): void {
  if (options?.allowsNull) while (list.length < index) list.push(null)
  if (value !== null || options?.allowsNull) list[index] = value
  else delete list[index]
}

/** A set is indexed in the order of its elements. */
export function readSet<T>(
  input: Input,
  current: Set<T> | null | undefined,
  read: Reader<T>,
  options?: ListOptions<T>,
): Set<T> | null | undefined {
  if (input.isAtEnd) {
    const list = readAll(input, read, options)
    return list && new Set(list.filter((item) => item !== null))
  }
  const set = current ?? new Set<T>()
  // Listing the set anew for each of its elements would take quadratic time.
  input.listings ??= new Map()
  const items = (input.listings.get(set) as T[] | undefined) ?? [...set]
  input.listings.set(set, items)
  const readInSet: Reader<T> = (item) => {
    const value = read(item)
    if (value !== undefined && value !== item) set.delete(item as T)
    if (value !== undefined && value !== null) set.add(value)
    return value
  }
  return readList(input, items, readInSet, options) && set
}
