import { Cell } from './cell.js'

/** Whether a new value is as good as an old one to whoever uses it. */
export type Same<T> = (earlier: T, later: T) => boolean

/** Something by which a piece of work touched the rest of the link. */
export interface Step {
  /** Does it again, and gives whether it went as it did then. */
  repeat(memory: Memory): boolean
}

const linksPerSweep = 8

/** What was asked on the way is not known, so it can never be vouched for. */
const thrown: Step = { repeat: () => false }

class Question<T> implements Step {
  constructor(
    private readonly ask: () => T,
    private readonly answer: T,
    private readonly same: Same<T>,
  ) {}

  repeat(): boolean {
    return this.same(this.answer, this.ask())
  }
}

/**
 * Lets a link skip work that the link before it did. Work is noted as the steps by which it touched anything outside
 * itself. If they all go alike when they are repeated in order, the work would come to the same value. So a link that
 * remembers goes through the very states of one that does not, and cannot give other output.
 */
export class Memory {
  /** The number of the present link. */
  link = 0
  /** Of the work in hand, if notes are being taken. */
  steps: Step[] | undefined
  #fillings = 0
  #cells: Cell<unknown>[] = []
  /** While steps are repeated: each cell that they have filled, then what it was. */
  readonly #journal: unknown[] = []
  #replays = 0

  /** A single link has no use for notes. */
  constructor(readonly takesNotes: boolean) {}

  startLink(): void {
    if (this.link % linksPerSweep === 0) this.#sweep()
    this.link++
  }

  /** Forgets what the last link had no use for. */
  #sweep(): void {
    this.#cells = this.#cells.filter((cell) => {
      cell.isDropped = cell.usedIn < this.link
      if (cell.isDropped) cell.table.delete(cell.key)
      return !cell.isDropped
    })
  }

  cellOf<Value>(table: Map<unknown, Cell<Value>>, key: unknown): Cell<Value> {
    let cell = table.get(key)
    if (!cell) {
      cell = new Cell(table, key)
      table.set(key, cell)
      if (this.takesNotes) this.#cells.push(cell)
    }
    cell.usedIn = this.link
    return cell
  }

  /** Whether a cell that a step holds is still the one for its key. */
  revisit(cell: Cell<unknown>): boolean {
    cell.usedIn = this.link
    return !cell.isDropped
  }

  fill<Value>(cell: Cell<Value>, value: Value): void {
    if (this.#replays > 0) this.#journal.push(cell, cell.value, cell.filledIn)
    if (cell.filledIn !== this.link) cell.rank = this.#fillings++
    cell.value = value
    cell.filledIn = this.link
  }

  /** The work in hand comes to depend on the answer, and not on what it took to find. It is asked in every link. */
  ask<T>(question: () => T, same: Same<T> = Object.is): T {
    return this.steps ? this.apart(question, (answer) => new Question(question, answer, same)) : question()
  }

  /** Does something that the work in hand notes as one step. */
  apart<T>(action: () => T, stepOf: (outcome: T) => Step): T {
    const { steps } = this
    let step = thrown
    this.steps = undefined
    try {
      const outcome = action()
      step = stepOf(outcome)
      return outcome
    } finally {
      steps?.push(step)
      this.steps = steps
    }
  }

  /** Does a piece of work, and adds its steps to the list. */
  note<T>(steps: Step[], work: () => T): T {
    const outer = this.steps
    this.steps = this.takesNotes ? steps : undefined
    try {
      return work()
    } finally {
      this.steps = outer
    }
  }

  /** Repeats the steps. If one goes otherwise, it takes back what they have changed, and gives false. */
  replay(steps: readonly Step[]): boolean {
    const journal = this.#journal
    const start = journal.length
    this.#replays++
    const holds = this.#repeat(steps)
    while (!holds && journal.length > start) {
      const [cell, value, filledIn] = journal.splice(-3) as [Cell<unknown>, unknown, number]
      Object.assign(cell, { value, filledIn })
    }
    if (--this.#replays === 0) journal.length = 0
    return holds
  }

  #repeat(steps: readonly Step[]): boolean {
    try {
      for (const step of steps) if (!step.repeat(this)) return false
      return true
    } catch {
      // The work meets it again when it is redone, and may well expect it.
      return false
    }
  }
}
