import { splitAtAny } from '../expressions/strings.js'
import { BadRequestError } from '../http/errors.js'

/** The `status` of Struts' iterator. Odd and even go by the count, so the first row is odd. */
export class LoopStatus {
  readonly count: number

  constructor(
    offset: number,
    private readonly length: number,
  ) {
    this.count = offset + 1
  }

  get index(): number {
    return this.count - 1
  }

  get first(): boolean {
    return this.count === 1
  }

  get last(): boolean {
    return this.count === this.length
  }

  get odd(): boolean {
    return this.count % 2 === 1
  }

  get even(): boolean {
    return this.count % 2 === 0
  }

  modulus(divisor: number): number {
    return this.count % divisor
  }
}

/** The `varStatus` of JSTL's loops, whose index is the one in the whole collection. */
export class JstlLoopStatus<T> extends LoopStatus {
  constructor(
    readonly current: T,
    offset: number,
    length: number,
    readonly begin = 0,
    readonly end = length - 1,
    readonly step = 1,
  ) {
    super(offset, length)
  }

  override get index(): number {
    return this.begin + (this.count - 1) * this.step
  }
}

/** Both ends are included. A request often decides one of them, hence the limit. */
export function numbersBetween(begin: number, end: number, step: number, limit: number): number[] {
  const length = step === 0 ? 0 : Math.max(0, Math.floor((end - begin) / step) + 1)
  if (length > limit)
    throw new BadRequestError(400, `A view would count more than ${limit} steps (gusset.limits.range).`)
  return Array.from({ length }, (_, index) => begin + index * step)
}

export function itemsBetween<T>(items: readonly T[], begin: number, end: number | undefined, step: number): T[] {
  const last = end ?? (step < 0 ? 0 : items.length - 1)
  const [low, high] = step < 0 ? [last, begin] : [begin, last]
  const chosen = items.filter((_, index) => index >= low && index <= high && (index - begin) % step === 0)
  return step < 0 ? chosen.reverse() : chosen
}

type Callback = (...values: unknown[]) => unknown

export function asCallback(method: unknown, owner?: unknown): Callback {
  if (typeof method !== 'function') throw new TypeError('A view expected a function to sort or select with.')
  return method.bind(owner)
}

/** A negative count means all. */
export function subsetOf<T>(items: readonly T[], start: number, count: number, decide?: Callback): T[] {
  const rest = items.slice(Math.max(0, start))
  const chosen = decide ? rest.filter((item) => decide(item)) : rest
  return count < 0 ? chosen : chosen.slice(0, count)
}

export function sortedBy<T>(items: readonly T[], compare: Callback): T[] {
  return [...items].sort((first, second) => Number(compare(first, second)))
}

export function appended<T>(lists: readonly (readonly T[])[]): T[] {
  return lists.flat()
}

/** The first item of each, then the second of each, and so on. */
export function interleaved<T>(lists: readonly (readonly T[])[]): T[] {
  const length = lists.reduce((longest, list) => Math.max(longest, list.length), 0)
  return Array.from({ length }).flatMap((_, index) => lists.flatMap((list) => list.slice(index, index + 1)))
}

export function tokensOf(text: string, delimiters: string): string[] {
  return splitAtAny(text, delimiters).map((token) => token.trim())
}

export function splitIfText(items: unknown): unknown {
  return typeof items === 'string' ? splitAtAny(items, ',') : items
}
