import type { ActionContext } from '../core/action-context.js'
import type { Context } from '../core/context.js'
import { textOrKey } from './find.js'

/**
 * A message in the request's locale, or the key if no bundle has it. It is `getText` for code that has the context and
 * no `ActionSupport`, such as a layout, a tag or an interceptor.
 * @example html`<p>${textFor(context, 'cart.items', [count])}</p>`
 */
export function textFor(context: ActionContext, key: string, args?: readonly unknown[]): string {
  return textOrKey(context as Context, key, args)
}
