import type { ActionContext } from '../../core/action-context.js'
import type { Context } from '../../core/context.js'
import { actionUrl, withQuery } from '../../routing/urls.js'

type QueryValue = string | number | bigint | boolean | null | undefined

/**
 * The URL of an action: `edit` in the present namespace, or `/shop/edit`. It has the context path and the extension.
 * A parameter that is `null` or `undefined` is left out, and an array repeats its name.
 * @example html`<a href="${urlFor(context, '/shop/edit', { id: item.id })}">Edit</a>`
 */
export function urlFor(
  context: ActionContext,
  action: string,
  parameters?: Readonly<Record<string, QueryValue | readonly QueryValue[]>>,
): string {
  const slash = action.startsWith('/') ? action.lastIndexOf('/') : -1
  const namespace = slash < 0 ? context.namespace : action.slice(0, slash) || '/'
  const url = actionUrl(context as Context, action.slice(slash + 1), namespace)
  if (!parameters) return url
  const entries: [string, string][] = []
  for (const [name, given] of Object.entries(parameters)) {
    for (const value of Array.isArray(given) ? given : [given]) {
      if (value !== null && value !== undefined) entries.push([name, String(value)])
    }
  }
  return withQuery(url, entries)
}
