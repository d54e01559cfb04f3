/** A map that works its values out on request, and so learns which of them its reader depends on. */
export class WatchedMap<T> implements ReadonlyMap<string, T> {
  constructor(
    private readonly find: (name: string) => T | undefined,
    private readonly names: () => Iterable<string>,
    /** Called when the reader takes everything, so that it also depends on what is absent. */
    private readonly onListing: () => void,
  ) {}

  get(name: string): T | undefined {
    return this.find(name)
  }

  has(name: string): boolean {
    return this.find(name) !== undefined
  }

  /** Not watched: only suggestions use it. So it leaves out the names with a space, which no view can spell. */
  keys(): MapIterator<string> {
    return new Map([...this.names()].filter((name) => !name.includes(' ')).map((name) => [name, name])).keys()
  }

  get size(): number {
    return this.#all().size
  }

  entries(): MapIterator<[string, T]> {
    return this.#all().entries()
  }

  values(): MapIterator<T> {
    return this.#all().values()
  }

  forEach(visit: (value: T, name: string, map: ReadonlyMap<string, T>) => void): void {
    this.#all().forEach(visit)
  }

  [Symbol.iterator](): MapIterator<[string, T]> {
    return this.entries()
  }

  #all(): Map<string, T> {
    this.onListing()
    const all = new Map<string, T>()
    for (const name of this.names()) {
      const value = this.find(name)
      if (value !== undefined) all.set(name, value)
    }
    return all
  }
}
