import { isAlike } from './alike.js'
import type { Memory } from './memory.js'

/** A map of plain data that a later link may replace. Who looks up one key depends on that entry alone. */
export class Lookup<Key, Value> implements ReadonlyMap<Key, Value> {
  constructor(
    private readonly memory: Memory,
    private readonly present: () => ReadonlyMap<Key, Value>,
  ) {}

  get(key: Key): Value | undefined {
    return this.memory.ask(() => this.present().get(key), isAlike)
  }

  has(key: Key): boolean {
    return this.memory.ask(() => this.present().has(key))
  }

  /** Who asks depends on these entries alone. The test may depend on nothing but the key. */
  where(test: (key: Key) => boolean): (readonly [Key, Value])[] {
    return this.memory.ask(() => [...this.present()].filter(([key]) => test(key)), isAlike)
  }

  get size(): number {
    return this.memory.ask(() => this.present().size)
  }

  keys(): MapIterator<Key> {
    return this.#whole().keys()
  }

  values(): MapIterator<Value> {
    return this.#whole().values()
  }

  entries(): MapIterator<[Key, Value]> {
    return this.#whole().entries()
  }

  forEach(visit: (value: Value, key: Key, map: ReadonlyMap<Key, Value>) => void): void {
    this.#whole().forEach(visit)
  }

  [Symbol.iterator](): MapIterator<[Key, Value]> {
    return this.entries()
  }

  #whole(): ReadonlyMap<Key, Value> {
    return this.memory.ask(this.present)
  }
}
