import type { Exchange } from './exchange.js'

/** A feature's own place in a request, so that requests which do not use the feature carry nothing for it. */
export class Slot<T> {
  get(exchange: Exchange): T | undefined {
    return exchange.slots?.get(this) as T | undefined
  }

  set(exchange: Exchange, value: T): T {
    exchange.slots ??= new Map()
    exchange.slots.set(this, value)
    return value
  }
}
