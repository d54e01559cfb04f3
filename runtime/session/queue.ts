export interface Queued<Item extends Queued<Item>> {
  queue: Queue<Item> | undefined
  older: Item | undefined
  newer: Item | undefined
}

/** Items in the order of their last use. A `Map` keeps order too, but slows down when keys are moved all the time. */
export class Queue<Item extends Queued<Item>> {
  oldest: Item | undefined
  #newest: Item | undefined

  /** Takes the item from wherever it is queued. */
  push(item: Item): void {
    item.queue?.remove(item)
    item.queue = this
    item.older = this.#newest
    if (this.#newest) this.#newest.newer = item
    else this.oldest = item
    this.#newest = item
  }

  remove(item: Item): void {
    if (item.older) item.older.newer = item.newer
    else this.oldest = item.newer
    if (item.newer) item.newer.older = item.older
    else this.#newest = item.older
    item.queue = undefined
    item.older = undefined
    item.newer = undefined
  }
}
