import { type JsonTrail, trailTo } from './trail.js'

// Every writer takes null and undefined, whatever the type said: a field may never have been set.
type Maybe<T> = T | null | undefined

export type JsonWriter<T> = (value: Maybe<T>, trail: JsonTrail) => string

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what JSON must escape
const needsEscape = /["\\\x00-\x1f\ud800-\udfff]/

export function jsonString(value: Maybe<string>): string {
  if (typeof value === 'string' && !needsEscape.test(value)) return `"${value}"`
  return JSON.stringify(value) ?? 'null'
}

/** The same after an `opening` such as `,"name":"`. Fewer pieces make the whole text much quicker to join. */
export function stringMember(opening: string, value: Maybe<string>): string {
  if (typeof value === 'string' && !needsEscape.test(value)) return `${opening}${value}"`
  return opening.slice(0, -1) + jsonString(value)
}

export function jsonNumber(value: Maybe<number>): string {
  if (Number.isFinite(value)) return `${value}`
  return JSON.stringify(value) ?? 'null'
}

export function jsonBoolean(value: Maybe<boolean>): string {
  if (value === null || value === undefined) return 'null'
  return value ? 'true' : 'false'
}

export function jsonLiteral(value: Maybe<string | number>): string {
  return JSON.stringify(value) ?? 'null'
}

export function jsonMarkup(value: Maybe<object>): string {
  return jsonString(value?.toString())
}

/** A `Decimal` or a `bigint`, as a number with all its digits. */
export function jsonDigits(value: Maybe<string | bigint>): string {
  if (value === null || value === undefined) return 'null'
  const digits = String(value)
  return /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i.test(digits) ? digits : jsonString(digits)
}

const pad = (value: number, length = 2): string => String(value).padStart(length, '0')
const dayOf = (date: Date): string => `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`

export const isValidDate = (value: Maybe<Date>): value is Date =>
  value instanceof Date && !Number.isNaN(value.getTime())

export function jsonLocalDate(value: Maybe<Date>): string {
  return isValidDate(value) ? `"${dayOf(value)}"` : jsonString(value as Maybe<string>)
}

/** In the server's time zone, as Struts writes it. */
export function jsonDate(value: Maybe<Date>): string {
  if (!isValidDate(value)) return jsonString(value as Maybe<string>)
  return `"${dayOf(value)}T${pad(value.getHours())}:${pad(value.getMinutes())}:${pad(value.getSeconds())}"`
}

export function jsonBytes(value: Maybe<Uint8Array>): string {
  return value ? `"${Buffer.from(value).toString('base64')}"` : 'null'
}

export function jsonList<T>(items: Maybe<Iterable<Maybe<T>>>, trail: JsonTrail, write: JsonWriter<T>): string {
  if (!items) return 'null'
  const list: readonly Maybe<T>[] = Array.isArray(items) ? items : [...items]
  let json = ''
  for (let index = 0; index < list.length; index++) {
    const below = trailTo(trail, index)
    if (below) json += json ? `,${write(list[index], below)}` : write(list[index], below)
  }
  return `[${json}]`
}

export function jsonMap<Key, T>(
  entries: Maybe<Iterable<readonly [Key, Maybe<T>]>>,
  trail: JsonTrail,
  write: JsonWriter<T>,
  nameOf: (key: Key) => string = String,
): string {
  if (!entries) return 'null'
  let json = ''
  for (const [key, value] of entries) {
    const name = nameOf(key)
    const below = trailTo(trail, name)
    if (below) json = withMember(json, `${jsonString(name)}:`, write(value, below), trail)
  }
  return `{${json}}`
}

export function jsonRecord<T>(
  record: Maybe<{ readonly [key: string]: Maybe<T> }>,
  trail: JsonTrail,
  write: JsonWriter<T>,
): string {
  return jsonMap(record && Object.entries(record), trail, write)
}

/** Adds `"name":value` to the members so far, unless the value is a null that the result leaves out. */
export function withMember(members: string, label: string, value: string, { settings }: JsonTrail): string {
  if (settings.omitsNulls && value === 'null') return members
  return members ? `${members},${label}${value}` : label + value
}
