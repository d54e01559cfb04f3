import { type Param, Remote } from 'gusset'
import type { Warehouse } from './Warehouse.js'

export class StockAction {
  item: Param<string> = ''
  left = 0

  constructor(private readonly warehouse: Warehouse) {}

  @Remote
  execute() {
    this.left = this.warehouse.stock.get(this.item) ?? 0
    return 'success'
  }
}
