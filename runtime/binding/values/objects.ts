import type { Binder } from '../bind.js'
import type { Input } from '../input.js'

/** Reads an element, given the one that is in its place now. */
export type Reader<T> = (current: T | null | undefined) => T | null | undefined

/** `target` is the object that is there, or a new one, which is kept only if the path leads to one of its fields. */
export function readObject<T>(input: Input, target: T | null | undefined, binder: Binder<T>): T | null | undefined {
  if (input.isAtEnd) return readWhole(input, target ?? undefined)
  if (target === null || target === undefined) return undefined
  binder(input, target)
  return input.isTaken ? target : undefined
}

/** At the end of a path, an object or a map takes only a JSON object, whose members follow one by one, or `null`. */
export function readWhole<T>(input: Input, empty: T): T | null | undefined {
  if (!input.take()) return undefined
  if (input.form === 'object') return empty
  if (input.form === 'null') return null
  return input.form === 'text' && input.values.every((value) => value === '') ? undefined : input.reject()
}

/** A read-only collection may be shared, so a request changes a copy, made once. */
export function draftOf<Original extends object, Draft extends object>(
  input: Input,
  original: Original | null | undefined,
  copy: (original: Original) => Draft,
): Draft | undefined {
  if (!original) return undefined
  input.drafts ??= new Set()
  const draft = input.drafts.has(original) ? (original as object as Draft) : copy(original)
  input.drafts.add(draft)
  return draft
}

/** For a collection whose property cannot be assigned: gives it the other's contents. */
export function refill(target: object | null | undefined, source: object | null | undefined): void {
  if (!target || !source || target === source) return
  if (Array.isArray(target)) target.length = (source as unknown[]).length
  if (target instanceof Set) {
    target.clear()
    for (const item of source as Set<unknown>) target.add(item)
  } else if (target instanceof Map) {
    target.clear()
    for (const [key, value] of source as Map<unknown, unknown>) target.set(key, value)
  } else Object.assign(target, source)
}
