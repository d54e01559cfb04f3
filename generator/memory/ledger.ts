import { sameItems } from './alike.js'
import type { Cell } from './cell.js'
import type { Memory, Same, Step } from './memory.js'

class Reading implements Step {
  constructor(
    private readonly cell: Cell<unknown>,
    private readonly wasFilled: boolean,
    private readonly value: unknown,
  ) {}

  repeat(memory: Memory): boolean {
    const { cell } = this
    const isFilled = cell.filledIn === memory.link
    return memory.revisit(cell) && isFilled === this.wasFilled && (!isFilled || cell.value === this.value)
  }
}

export class Writing<Value> implements Step {
  constructor(
    private readonly cell: Cell<Value>,
    private readonly value: Value,
  ) {}

  repeat(memory: Memory): boolean {
    memory.fill(this.cell, this.value)
    return memory.revisit(this.cell)
  }
}

/** A map that every link starts empty. It is the only way by which one piece of work may affect another. */
export class Ledger<Key, Value = true> {
  readonly #cells = new Map<unknown, Cell<Value>>()

  /** With `same`, an entry keeps its value from the last link if the new one is as good, and so spares its readers. */
  constructor(
    private readonly memory: Memory,
    private readonly same?: Same<Value>,
  ) {}

  get(key: Key): Value | undefined {
    return this.#read(key)?.value
  }

  has(key: Key): boolean {
    return this.#read(key) !== undefined
  }

  set(key: Key, given: Value): void {
    const { memory } = this
    const cell = memory.cellOf(this.#cells, key)
    const value = cell.value !== undefined && this.same?.(cell.value, given) ? cell.value : given
    memory.steps?.push(new Writing(cell, value))
    memory.fill(cell, value)
  }

  /** For a ledger that is a set. */
  add(this: Ledger<Key>, key: Key): void {
    this.set(key, true)
  }

  /** In the order in which they were first set. */
  keys(): Key[] {
    const { memory } = this
    return memory.ask(() => {
      const filled = [...this.#cells.values()].filter(({ filledIn }) => filledIn === memory.link)
      return filled.sort((a, b) => a.rank - b.rank).map(({ key }) => key as Key)
    }, sameItems)
  }

  #read(key: Key): Cell<Value> | undefined {
    const { memory } = this
    const cell = memory.steps ? memory.cellOf(this.#cells, key) : this.#cells.get(key)
    const isFilled = cell?.filledIn === memory.link
    if (cell) memory.steps?.push(new Reading(cell, isFilled, isFilled ? cell.value : undefined))
    return isFilled ? cell : undefined
  }
}
