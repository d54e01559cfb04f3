import { Remote } from 'gusset'
import type { Teas } from '../teas/Teas.js'
import { costOf } from './Orders.js'
import { Purchase } from './Purchase.js'

/** Answers with its public fields, as JSON or to the typed client in browser/quote.ts. */
export class QuoteAction extends Purchase {
  cost = { goods: 0, shipping: 0, total: 0 }

  constructor(private readonly teas: Teas) {
    super()
  }

  @Remote
  override execute(): string {
    this.cost = costOf(this.teas.get(this.teaId, this.locale), this.tins)
    return 'success'
  }
}
