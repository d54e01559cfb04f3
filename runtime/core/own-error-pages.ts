import { toError } from '../results/exceptions.js'
import { plainMapping } from '../routing/table.js'
import type { ApplicationDefinition } from './application.js'
import { Context } from './context.js'
import type { Pending } from './pending.js'

/** `render` gives false if it has no page for this failure. A page that fails itself counts as none. */
export function ownErrorPages(
  render: (context: Context, status: number) => Pending<boolean>,
): NonNullable<ApplicationDefinition['errorPage']> {
  return async (exchange, status) => {
    const { application } = exchange
    const mapping = plainMapping('page', exchange.path, () => 'none')
    const context = new Context(exchange, mapping)
    context.exception = toError(exchange.failure)
    try {
      if (!exchange.context) await application.sessions?.preload(exchange)
      return await application.enter(context, () => render(context, status))
    } catch (second) {
      application.logFault(exchange, second)
      return false
    }
  }
}
