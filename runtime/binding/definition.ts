import type { Exchange } from '../core/exchange.js'
import type { Pending } from '../core/pending.js'
import type { BindingLimits } from './limits.js'

export interface BindingDefinition {
  /** Before any action or page whose request has a content type: adds a form body to `exchange.parameters`. */
  readonly readBody?: (exchange: Exchange) => Pending<void>
  /** Only if the application changes one of the defaults. */
  readonly bindingLimits?: BindingLimits
  /** `struts.i18n.encoding`, unless that is UTF-8. */
  readonly requestEncoding?: string
  /** Comes with that: the text in that encoding, for bytes that are sound UTF-8 only by chance. */
  readonly rereadUtf8?: (text: string, encoding: string) => string | undefined
}
