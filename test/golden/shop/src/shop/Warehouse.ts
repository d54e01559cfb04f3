import { SoldOut } from './SoldOut.js'

export class Warehouse {
  readonly stock = new Map([['tea', 3]])

  async take(item: string, count: number) {
    const left = (this.stock.get(item) ?? 0) - count
    if (left < 0) throw new SoldOut(item)
    this.stock.set(item, left)
  }
}
