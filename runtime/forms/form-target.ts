import type { Context } from '../core/context.js'
import { onThisHost } from '../routing/urls.js'
import { actionUrlWithQuery } from '../views/links.js'

/** Where a form with a computed `action` submits: to the action of that name, unless it is a URL already. */
export function formUrl(context: Context, action: string, namespace: string, includesContext: boolean): string {
  if (/^https?:\/\//i.test(action)) return action
  if (action.startsWith('/')) return onThisHost((includesContext ? context.exchange.contextPath : '') + action)
  return actionUrlWithQuery(context, action || context.actionName, namespace)
}

/** `save` for `/shop/save.action?id=1` and for `save!draft`. */
export function formNameIn(action: string): string {
  const path = action.slice(0, action.search(/[?#]|$/))
  const name = path.slice(path.lastIndexOf('/') + 1)
  return name.slice(0, name.search(/[.!]|$/))
}
