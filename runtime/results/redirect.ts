import type { Context } from '../core/context.js'
import { onThisHost } from '../routing/urls.js'

/** A location without a scheme lies below the context path; without a leading slash, in the current namespace too. */
export function redirectUrl(context: Context, location: string, prependsContext = true): string {
  if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(location)) return location
  const folder = context.namespace === '/' ? '' : context.namespace
  const path = location.startsWith('/') ? location : `${folder}/${location}`
  return onThisHost((prependsContext ? context.exchange.contextPath : '') + path)
}

export function withoutEmptyValues(entries: readonly (readonly [string, string])[]): (readonly [string, string])[] {
  return entries.filter(([, value]) => value !== '')
}
