import { ActionSupport, type Int, type Param } from 'gusset'
import type { Warehouse } from './Warehouse.js'

export class OrderAction extends ActionSupport {
  item: Param<string> = ''
  count: Param<Int> = 1

  constructor(private readonly warehouse: Warehouse) {
    super()
  }

  async save() {
    await this.warehouse.take(this.item, this.count)
    return 'success'
  }
}
