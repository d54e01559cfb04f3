import type { Step } from './memory.js'

export interface Work<Value> {
  readonly value: Value
  readonly steps: readonly Step[]
  readonly given: unknown
}

/** One entry of a table. It outlives a link, so that a step can hold on to it. */
export class Cell<Value> {
  value: Value | undefined
  /** In a memo, the work that last gave it. */
  work: Work<Value> | undefined
  /** In any other link it is empty. */
  filledIn = -1
  /** Of two cells, the one that the link filled first has the lower. */
  rank = 0
  usedIn = -1
  /** It has left its table, where another may stand for its key by now. */
  isDropped = false

  constructor(
    readonly table: Map<unknown, Cell<Value>>,
    readonly key: unknown,
  ) {}
}
