import type { Exchange } from './exchange.js'

/** A request fills few slots, so a list is quicker to make and to search than a `Map`. */
export interface FilledSlot {
  readonly slot: object
  value: unknown
  readonly next: FilledSlot | undefined
}

/** A feature's own place in a request, so that requests which do not use the feature carry nothing for it. */
export class Slot<T> {
  get(exchange: Exchange): T | undefined {
    return this.#find(exchange)?.value as T | undefined
  }

  set(exchange: Exchange, value: T): T {
    const filled = this.#find(exchange)
    if (filled) filled.value = value
    else exchange.slots = { slot: this, value, next: exchange.slots }
    return value
  }

  #find({ slots }: Exchange): FilledSlot | undefined {
    let filled = slots
    while (filled && filled.slot !== this) filled = filled.next
    return filled
  }
}
