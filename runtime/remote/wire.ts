const deepest = 200

/** The other half of `revive`. */
export function toWire(value: unknown, depth: number): unknown {
  if (depth > deepest) throw new Error(`The data of a remote call contains itself, or is over ${deepest} levels deep.`)
  const inner = (item: unknown): unknown => toWire(item, depth + 1)
  if (value instanceof Deferred) return toWire(value.compute(), depth)
  if (typeof value === 'bigint') return ['i', String(value)]
  if (typeof value === 'number') return Number.isFinite(value) ? value : ['n', String(value)]
  if (typeof value !== 'object' || value === null) return value
  if (value instanceof Date) return ['d', value.getTime()]
  if (value instanceof Uint8Array) return ['b', Buffer.from(value).toString('base64')]
  if (Array.isArray(value)) return ['a', ...value.map(inner)]
  if (value instanceof Set) return ['s', ...Array.from(value, inner)]
  if (value instanceof Map) return ['m', ...Array.from(value, inner)]
  if ('toJSON' in value && typeof value.toJSON === 'function') return inner(value.toJSON())
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item)]))
}

/** Keeps a cycle in the data from overflowing the stack before `toWire` can name it. */
class Deferred {
  constructor(readonly compute: () => unknown) {}
}

type Expose<T> = (value: T) => unknown
type Absent = null | undefined

export function exposeObject<T>(pick: Expose<T>): Expose<T | Absent> {
  return (value) => (value === null || value === undefined ? value : new Deferred(() => pick(value)))
}

export function exposeList<T>(each: Expose<T>): Expose<Iterable<T> | Absent> {
  return (items) => items && Array.from(items, (item) => each(item))
}

export function exposeSet<T>(each: Expose<T>): Expose<Iterable<T> | Absent> {
  return (items) => items && new Set(Array.from(items, (item) => each(item)))
}

export function exposeMap<T>(each: Expose<T>): Expose<ReadonlyMap<unknown, T> | Absent> {
  return (map) => map && new Map(Array.from(map, ([key, item]) => [key, each(item)]))
}

export function exposeRecord<T>(each: Expose<T>): Expose<{ readonly [key: string]: T } | Absent> {
  return (record) => record && Object.fromEntries(Object.entries(record).map(([key, item]) => [key, each(item)]))
}

export const exposeAsIs: Expose<unknown> = (value) => value
