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
    private readonly create: Create<Key, Value> | undefined,
    private readonly given: unknown,
  ) {}

  repeat(memory: Memory): boolean {
    const { cell } = this
    return memory.revisit(cell) && this.memo.fill(cell, this.create, this.given) && cell.value === this.value
  }
}

interface MemoOptions<Value> {
  /** Work that is redone keeps its old value if the new one is as good, and so spares its users. */
  readonly same?: Same<Value> | undefined
  /** The work leans on what its asker is in the middle of, so it is never redone unless that is too. */
  readonly isNested?: boolean
}

/** Values that are worked out once in a link, or taken from the link before. A key must stand for all the arguments. */
export class Memo<Key, Value> {
  readonly #cells = new Map<unknown, Cell<Value>>()

  constructor(
    private readonly memory: Memory,
    private readonly options: MemoOptions<Value> = {},
  ) {}

  /** `given` is plain data that the work reads, and that the key tells apart within a link but not across two. */
  get(key: Key, create: Create<Key, Value>, given?: unknown): Value {
    const { memory } = this
    const cell = memory.cellOf(this.#cells, key)
    if (memory.steps) {
      memory.apart(
        () => this.fill(cell, create, given),
        () => new Use(this, cell, cell.value as Value, this.options.isNested ? undefined : create, given),
      )
    } else this.fill(cell, create, given)
    return cell.value as Value
  }

  /** False if that takes new work, and there is no `create`. */
  fill(cell: Cell<Value>, create: Create<Key, Value> | undefined, given: unknown): boolean {
    const { memory } = this
    if (cell.filledIn === memory.link) return true
    const earlier = cell.work
    const stands = earlier && isAlike(earlier.given, given) && memory.replay(earlier.steps)
    const work = stands ? earlier : create && this.#work(cell, create, given)
    if (!work) return false
    // The next comparison is instant if it is given the very same data again.
    if (memory.takesNotes) cell.work = given === work.given ? work : { ...work, given }
    memory.fill(cell, work.value)
    return true
  }

  #work(cell: Cell<Value>, create: Create<Key, Value>, given: unknown): Work<Value> {
    const { memory } = this
    const steps: Step[] = []
    const offer = (value: Value): void => {
      memory.steps?.push(new Writing(cell, value))
      memory.fill(cell, value)
    }
    const value = memory.note(steps, () => create(cell.key as Key, offer))
    return { value: cell.work && this.options.same?.(cell.work.value, value) ? cell.work.value : value, steps, given }
  }
}
