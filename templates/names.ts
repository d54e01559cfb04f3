/** The top-level names of one module. */
export class Names {
  readonly #taken: Set<string>
  readonly #nextNumbers = new Map<string, number>()

  constructor(taken: Iterable<string>) {
    this.#taken = new Set(taken)
  }

  /** The name, numbered if it is taken. */
  claim(wanted: string): string {
    let name = wanted
    let number = this.#nextNumbers.get(wanted) ?? 2
    while (this.#taken.has(name)) name = `${wanted}${/\d$/.test(wanted) ? '_' : ''}${number++}`
    if (name !== wanted) this.#nextNumbers.set(wanted, number)
    this.#taken.add(name)
    return name
  }

  copy(): Names {
    return new Names(this.#taken)
  }
}
