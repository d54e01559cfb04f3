import type { Exchange } from '../core/exchange.js'
import type { Pending } from '../core/pending.js'

export interface BindingDefinition {
  /** Before any action or page whose request has a content type: adds a form body to `exchange.parameters`. */
  readonly readBody?: (exchange: Exchange) => Pending<void>
}
