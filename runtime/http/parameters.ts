/** The request's parameters: the query string, then the form. A name may have several values. */
export class Parameters {
  readonly #values: Map<string, string[]>

  constructor(entries?: Iterable<readonly [string, readonly string[]]>) {
    this.#values = new Map()
    if (entries) for (const [name, values] of entries) this.#values.set(name, [...values])
  }

  /** The number of names. */
  get size(): number {
    return this.#values.size
  }

  /** The first value. */
  get(name: string): string | undefined {
    return this.#values.get(name)?.[0]
  }

  getAll(name: string): readonly string[] {
    return this.#values.get(name) ?? []
  }

  has(name: string): boolean {
    return this.#values.has(name)
  }

  set(name: string, value: string | readonly string[]): void {
    this.#values.set(name, typeof value === 'string' ? [value] : [...value])
  }

  append(name: string, value: string): void {
    const values = this.#values.get(name)
    if (values) values.push(value)
    else this.#values.set(name, [value])
  }

  delete(name: string): void {
    this.#values.delete(name)
  }

  /** Each name once, in the order of arrival, with all its values. */
  [Symbol.iterator](): IterableIterator<[string, readonly string[]]> {
    return this.#values.entries()
  }
}
