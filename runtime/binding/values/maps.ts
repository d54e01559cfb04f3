import type { Input } from '../input.js'
import { type Reader, readWhole } from './objects.js'
import type { TextParser } from './scalars.js'

export const toKey = (text: string): string => text

/** A blank removes the entry, unless values may be `null`. */
export function readMap<Key, T>(
  input: Input,
  current: Map<Key, T> | null | undefined,
  parseKey: TextParser<Key>,
  read: Reader<T>,
  allowsNull = false,
): Map<Key, T> | null | undefined {
  if (input.isAtEnd) return readWhole(input, new Map<Key, T>())
  const key = parseKey(input.step(), input)
  if (key === undefined) return input.reject()
  const value = read(current?.get(key))
  if (value === undefined) return undefined
  const map = current ?? new Map<Key, T>()
  if (value !== null || allowsNull) map.set(key, value as T)
  else map.delete(key)
  return map
}

/** A new record has no prototype. One that the application made may, so only its own keys are read. */
export function readRecord<T>(
  input: Input,
  current: Record<string, T> | null | undefined,
  parseKey: TextParser<string | number>,
  read: Reader<T>,
  allowsNull = false,
): Record<string, T> | null | undefined {
  const record: Record<string, T> = (!input.isAtEnd && current) || Object.create(null)
  if (input.isAtEnd) return readWhole(input, record)
  const key = parseKey(input.step(), input)
  if (key === undefined) return input.reject()
  if (key === '__proto__' || key === 'constructor' || key === 'prototype') return undefined
  const value = read(Object.hasOwn(record, key) ? record[key] : undefined)
  if (value === undefined) return undefined
  if (value !== null || allowsNull) record[key] = value as T
  else delete record[key]
  return record
}
