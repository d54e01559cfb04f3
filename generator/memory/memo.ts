import { isAlike } from './alike.js'
import type { Cell, Work } from './cell.js'
import { Writing } from './ledger.js'
import type { Memory, Same, Step } from './memory.js'

/** `offer` gives a value to those who ask for this very key while the work is under way. */
type Create<Key, Value> = (key: Key, offer: (value: Value) => void) => Value

class Use<Key, Value> implements Step {
  constructor(
    private readonly memo: Memo<Key, Value>,
    private readonly cell: Cell<Value>,
    private readonly value: Value,
    private readonly create: Create<Key, Value>,
    private readonly given: unknown,
  ) {}

  repeat(memory: Memory): boolean {
    return memory.revisit(this.cell) && this.memo.valueIn(this.cell, this.create, this.given) === this.value
  }
}

/** Values that are worked out once in a link, or taken from the link before. A key must stand for all the arguments. */
export class Memo<Key, Value> {
  readonly #cells = new Map<unknown, Cell<Value>>()

  /** With `same`, work that is redone keeps its old value if the new one is as good, and so spares its users. */
  constructor(
    private readonly memory: Memory,
    private readonly same?: Same<Value>,
  ) {}

  /** `given` is plain data that the work reads, and that the key tells apart within a link but not across two. */
  get(key: Key, create: Create<Key, Value>, given?: unknown): Value {
    const { memory } = this
    const cell = memory.cellOf(this.#cells, key)
    if (!memory.steps) return this.valueIn(cell, create, given)
    return memory.apart(
      () => this.valueIn(cell, create, given),
      (value) => new Use(this, cell, value, create, given),
    )
  }

  valueIn(cell: Cell<Value>, create: Create<Key, Value>, given: unknown): Value {
    const { memory } = this
    if (cell.filledIn === memory.link) return cell.value as Value
    const earlier = cell.work
    const stands = earlier && isAlike(earlier.given, given) && memory.replay(earlier.steps)
    const work = stands ? earlier : this.#work(cell, create, given)
    if (memory.takesNotes) cell.work = given === work.given ? work : { ...work, given }
    memory.fill(cell, work.value)
    return work.value
  }

  #work(cell: Cell<Value>, create: Create<Key, Value>, given: unknown): Work<Value> {
    const { memory } = this
    const steps: Step[] = []
    const offer = (value: Value): void => {
      memory.steps?.push(new Writing(cell, value))
      memory.fill(cell, value)
    }
    const value = memory.note(steps, () => create(cell.key as Key, offer))
    return { value: cell.work && this.same?.(cell.work.value, value) ? cell.work.value : value, steps, given }
  }
}
