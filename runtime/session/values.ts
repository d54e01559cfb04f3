import type { Exchange } from '../core/exchange.js'
import { type Changes, type Entries, withChanges } from './store.js'
import type { ClassTable } from './stored-form/classes.js'
import { decode } from './stored-form/decode.js'
import { encode } from './stored-form/encode.js'

export const noEntries: Entries = /* @__PURE__ */ new Map()

/** One request's copy of a session's values, and what it has done to them. A value is decoded when first read. */
export class Values {
  /** What the store held when this request last heard from it. */
  stored: Entries
  /** What has been read or set; `undefined` for a key that is deleted. */
  #live: Map<string, unknown> | undefined
  #assigned: Set<string> | undefined
  readonly #classes: ClassTable
  readonly #exchange: Exchange

  constructor(stored: Entries, classes: ClassTable, exchange: Exchange) {
    this.stored = stored
    this.#classes = classes
    this.#exchange = exchange
  }

  get(key: string): unknown {
    if (this.#live?.has(key)) return this.#live.get(key)
    const text = this.stored.get(key)
    if (text === undefined) return undefined
    const value = this.#decode(key, text)
    if (value === undefined) return undefined
    this.#live ??= new Map()
    this.#live.set(key, value)
    return value
  }

  set(key: string, value: unknown): void {
    // Encoded here only to fail where the mistake is made. What counts is how the object looks when it is saved.
    if (typeof value !== 'string' && typeof value !== 'number') encode(value, key, this.#classes)
    this.#live ??= new Map()
    this.#live.set(key, value)
    this.#assigned ??= new Set()
    this.#assigned.add(key)
  }

  /** Also those that are deleted or cannot be read. */
  keys(): string[] {
    return [...new Set([...this.stored.keys(), ...(this.#live?.keys() ?? [])])]
  }

  /** The keys that were set or deleted, and the objects that were changed in place, since they were stored. */
  takeChanges(): Changes | undefined {
    if (!this.#live) return undefined
    let changes: Map<string, string | undefined> | undefined
    for (const [key, value] of this.#live) {
      const text = value === undefined ? undefined : encode(value, key, this.#classes)
      // Setting a value that is there already still counts: a parallel request may have changed it.
      if (text === this.stored.get(key) && !(text !== undefined && this.#assigned?.has(key))) continue
      changes ??= new Map()
      changes.set(key, text)
    }
    this.#assigned = undefined
    return changes
  }

  /** Takes these texts as what the store now holds, in place of anything read or set. */
  replace(changes: Changes): void {
    this.stored = withChanges(this.stored, changes)
    for (const key of changes.keys()) {
      this.#live?.delete(key)
      this.#assigned?.delete(key)
    }
  }

  /** The text stays in the store, for a build that can read it. To fail would lock the user out until it expires. */
  #decode(key: string, text: string): unknown {
    try {
      return decode(text, this.#classes)
    } catch (error) {
      this.#exchange.log.warn({ key, err: error }, 'A session value cannot be read, and counts as absent')
      return undefined
    }
  }
}
