import { ActionSupport } from 'gusset'
import { currentUser } from '../accounts/RequireSignIn.js'
import type { Order, Orders } from './Orders.js'

export class HistoryAction extends ActionSupport {
  history: Order[] = []

  constructor(private readonly orders: Orders) {
    super()
  }

  override execute(): string {
    this.history = this.orders.of(currentUser(this.context), this.locale)
    return 'success'
  }
}
