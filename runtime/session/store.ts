import type { Pending } from '../core/pending.js'
import { BadRequestError } from '../http/errors.js'

/** A session's keys, and their values in the stored form. */
export type Entries = ReadonlyMap<string, string>

/** The keys to write. `undefined` deletes one. */
export type Changes = ReadonlyMap<string, string | undefined>

export interface SessionLimits {
  /** The idle milliseconds after which a session ends. */
  readonly timeout: number
  readonly maxCount: number
  /** The bytes that all sessions may hold, if they are in this process. */
  readonly maxMemory: number
  /** A session whose cookie has not come back within these milliseconds gives way to others in a full store. */
  readonly grace: number
}

/** Holds if the key has this text; for `undefined`, if the key is absent. */
export interface Guard {
  readonly key: string
  readonly text: string | undefined
}

/** Where sessions live between requests. It sees only text. Each method is atomic, and may answer at once. */
export interface SessionStore {
  /** Whether other processes see the same sessions. */
  readonly isShared: boolean
  /** Also restarts the session's timeout. Later writes do not change what it gave. */
  load(id: string, limits: SessionLimits): Pending<Entries | undefined>
  /** Throws if the store is full. */
  create(id: string, entries: Entries, limits: SessionLimits): Pending<void>
  /** Leaves other keys alone. False, with nothing written, if the session has ended or the guard does not hold. */
  update(id: string, changes: Changes, limits: SessionLimits, guard?: Guard): Pending<boolean>
  /** False if the session has ended. */
  rename(id: string, newId: string): Pending<boolean>
  destroy(id: string): Pending<void>
  close(): Pending<void>
}

export function withChanges(entries: Entries, changes: Changes): Entries {
  const changed = new Map<string, string>()
  for (const [key, text] of entries) changed.set(key, text)
  for (const [key, text] of changes) {
    if (text === undefined) changed.delete(key)
    else changed.set(key, text)
  }
  return changed
}

export function sizeOf(entries: Entries): number {
  let size = 0
  for (const [key, text] of entries) size += Buffer.byteLength(key) + Buffer.byteLength(text)
  return size
}

export function storeIsFull(limit: 'sessionCount' | 'sessionMemory'): Error {
  return new BadRequestError(503, `The server has no room for more session data (gusset.limits.${limit}).`)
}
