import { HttpPost, type Param } from 'gusset'
import { currentUser } from '../accounts/RequireSignIn.js'
import type { Tea, Teas } from '../teas/Teas.js'
import { Delivery, type Orders } from './Orders.js'
import { Purchase } from './Purchase.js'

export class OrderAction extends Purchase {
  readonly delivery: Param<Delivery> = new Delivery()

  constructor(
    private readonly teas: Teas,
    private readonly orders: Orders,
  ) {
    super()
  }

  get tea(): Tea {
    return this.teas.get(this.teaId, this.locale)
  }

  input(): string {
    this.tins = 1
    return 'input'
  }

  /** Runs only if the form is valid, and its token has not been used. */
  @HttpPost
  place(): string {
    const number = this.orders.place(currentUser(this.context), this.tea, this.tins, this.delivery)
    this.addActionMessage(this.getText('order.placed', [number]))
    return 'success'
  }
}
