import { Queue, type Queued } from './queue.js'
import {
  type Changes,
  type Entries,
  type Guard,
  type SessionLimits,
  type SessionStore,
  sizeOf,
  storeIsFull,
  withChanges,
} from './store.js'

interface Held extends Queued<Held> {
  id: string
  entries: Entries
  size: number
  usedAt: number
}

/** Sessions as plain data, to carry them to another process. */
export type SessionDump = readonly (readonly [id: string, entries: readonly (readonly [string, string])[]])[]

/** Sessions in this process. It needs no timer: each call first drops those that have expired. */
export class MemoryStore implements SessionStore {
  readonly isShared = false
  readonly #sessions = new Map<string, Held>()
  /** Sessions whose cookie has never come back, such as those of crawlers. */
  readonly #unclaimed = new Queue<Held>()
  readonly #claimed = new Queue<Held>()
  readonly #now: () => number
  #size = 0

  constructor(now: () => number = Date.now) {
    this.#now = now
  }

  load(id: string, limits: SessionLimits): Entries | undefined {
    const now = this.#expire(limits)
    const held = this.#sessions.get(id)
    if (!held) return undefined
    held.usedAt = now
    this.#claimed.push(held)
    return held.entries
  }

  create(id: string, entries: Entries, limits: SessionLimits): void {
    const now = this.#expire(limits)
    while (this.#sessions.size >= limits.maxCount) this.#evict(now, limits, 'sessionCount')
    const size = sizeOf(entries)
    while (this.#size + size > limits.maxMemory) this.#evict(now, limits, 'sessionMemory')
    this.#add(id, entries, size, now)
  }

  update(id: string, changes: Changes, limits: SessionLimits, guard?: Guard): boolean {
    const now = this.#expire(limits)
    const held = this.#sessions.get(id)
    if (!held || (guard && held.entries.get(guard.key) !== guard.text)) return false
    held.usedAt = now
    this.#claimed.push(held)
    const entries = withChanges(held.entries, changes)
    const growth = sizeOf(entries) - held.size
    while (growth > 0 && this.#size + growth > limits.maxMemory) this.#evict(now, limits, 'sessionMemory')
    held.entries = entries
    held.size += growth
    this.#size += growth
    return true
  }

  rename(id: string, newId: string): boolean {
    const held = this.#sessions.get(id)
    if (!held) return false
    this.#sessions.delete(id)
    this.#sessions.set(newId, held)
    held.id = newId
    return true
  }

  destroy(id: string): void {
    const held = this.#sessions.get(id)
    if (!held) return
    this.#sessions.delete(id)
    this.#size -= held.size
    held.queue?.remove(held)
  }

  close(): void {}

  dump(): SessionDump {
    return Array.from(this.#sessions, ([id, { entries }]) => [id, [...entries]])
  }

  restore(dump: SessionDump): void {
    for (const [id, pairs] of dump) {
      const entries = new Map(pairs)
      this.destroy(id)
      this.#add(id, entries, sizeOf(entries), this.#now())
    }
  }

  #add(id: string, entries: Entries, size: number, usedAt: number): void {
    const held: Held = { id, entries, size, usedAt, queue: undefined, older: undefined, newer: undefined }
    this.#sessions.set(id, held)
    this.#unclaimed.push(held)
    this.#size += size
  }

  /** Gives the time. */
  #expire({ timeout }: SessionLimits): number {
    const now = this.#now()
    this.#dropUnusedSince(now - timeout, this.#unclaimed)
    this.#dropUnusedSince(now - timeout, this.#claimed)
    return now
  }

  #dropUnusedSince(time: number, queue: Queue<Held>): void {
    while (queue.oldest && queue.oldest.usedAt <= time) this.destroy(queue.oldest.id)
  }

  /** A session that is in use is never dropped, or a flood of new ones would sign everybody out. */
  #evict(now: number, { grace }: SessionLimits, limit: 'sessionCount' | 'sessionMemory'): void {
    const { oldest } = this.#unclaimed
    if (!oldest || oldest.usedAt > now - grace) throw storeIsFull(limit)
    this.destroy(oldest.id)
  }
}
