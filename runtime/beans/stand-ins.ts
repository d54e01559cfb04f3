/** What a test puts in place of beans, by id, class or the name of an interface. */
export class StandIns {
  readonly #replacements: ReadonlyMap<unknown, unknown>
  readonly #unused: Set<unknown>

  constructor(replacements: ReadonlyMap<unknown, unknown>) {
    this.#replacements = replacements
    this.#unused = new Set(replacements.keys())
  }

  /** The first key that has a replacement decides. */
  for<T>(...keys: readonly unknown[]): T | undefined {
    for (const key of keys) this.#unused.delete(key)
    return this.#replacements.get(keys.find((key) => this.#replacements.has(key))) as T | undefined
  }

  includes(bean: unknown): boolean {
    return [...this.#replacements.values()].includes(bean)
  }

  /** With a misspelt key, a test would run against the real bean. */
  checkAllUsed(): void {
    if (this.#unused.size === 0) return
    const names = [...this.#unused].map((key) => (typeof key === 'function' ? key.name : String(key)))
    throw new Error(`There is nothing to replace for ${names.join(', ')}: no route uses such a bean.`)
  }
}
