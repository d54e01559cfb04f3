import type { Context } from '../core/context.js'
import { Markup, unescapeHtml } from '../html/markup.js'
import { Parameters } from '../http/parameters.js'
import { percentEncode } from '../http/response.js'
import { actionUrl, encodeQueryText, onThisHost } from '../routing/urls.js'

/** Names with their values. */
export type Entries = Iterable<readonly [string, readonly string[]]>

export interface UrlParts {
  /** Of the request, for the names that the URL does not have. */
  readonly inherited?: Entries
  /** Each replaces any earlier one of its name. */
  readonly parameters?: Entries
  /** Each is added, whatever is there. */
  readonly added?: Entries
  readonly anchor?: string
}

const unsafe = /[\s"'<>\\`\p{Cc}]+|\$(?=\{)/gu

/** In an attribute the browser would read these as any character: a quote, or the colon of a scheme. */
const characterReference = /&(?=#\d|#x[\da-f]|[a-z][a-z\d]*;|(?:quot|lt|gt)(?![a-z\d=]))/gi

/** A URL that can stand in any attribute or string as it is. */
export function buildUrl(base: string, parts?: UrlParts): string {
  const url = base.replaceAll('&amp;', '&').replace(unsafe, percentEncode)
  return (parts ? withParts(url, parts) : url).replace(characterReference, '%26')
}

function withParts(url: string, parts: UrlParts): string {
  const [, path, query = '', fragment = ''] = /^([^?#]*)(?:\?([^#]*))?(.*)$/s.exec(url) ?? []
  const pairs = new Map<string, string[]>()
  for (const pair of query ? query.split('&') : []) {
    const name = pair.split('=', 1)[0] ?? ''
    if (!pairs.get(name)?.push(pair)) pairs.set(name, [pair])
  }
  for (const [name, values] of parts.inherited ?? []) {
    if (!pairs.has(encodeQueryText(name))) pairs.set(encodeQueryText(name), pairsOf(name, values))
  }
  for (const [name, values] of parts.parameters ?? []) pairs.set(encodeQueryText(name), pairsOf(name, values))
  const all = [...pairs.values(), ...Array.from(parts.added ?? [], ([name, values]) => pairsOf(name, values))].flat()
  return `${path}${all.length > 0 ? '?' : ''}${all.join('&')}${parts.anchor ? `#${parts.anchor.replace(unsafe, percentEncode)}` : fragment}`
}

const pairsOf = (name: string, values: readonly string[]): string[] =>
  values.map((value) => `${encodeQueryText(name)}=${encodeQueryText(value)}`)

/** A path from the application's root gets the context path; any other URL stays. */
export function inContext(context: Context, url: string): string {
  return url.startsWith('/') && !url.startsWith('//') ? context.exchange.contextPath + url : url
}

export function currentUrl(context: Context): string {
  return onThisHost(context.exchange.contextPath + context.exchange.path)
}

/** For an action's name that may end in a query or a fragment. */
export function actionUrlWithQuery(context: Context, name: string, namespace?: string, method?: string): string {
  const end = name.search(/[?#]|$/)
  return actionUrl(context, name.slice(0, end), namespace, method) + name.slice(end)
}

/** For `includeParams`: `get` means those of the query string, `all` those of the form too. */
export function inheritedParameters(context: Context, which: string): Entries {
  const wanted = which.toLowerCase()
  if (wanted === 'all') return context.parameters
  const parameters = new Parameters()
  if (wanted === 'get')
    for (const [name, value] of new URLSearchParams(context.exchange.query)) parameters.append(name, value)
  return parameters
}

/** With scheme and host, if that is asked for or the scheme is not the request's. */
export function absoluteUrl(context: Context, url: string, scheme: string | undefined, isForced: boolean): string {
  const current = context.request.url
  const changes = (scheme === 'http' || scheme === 'https') && `${scheme}:` !== current.protocol
  if ((!changes && !isForced) || !URL.canParse(url, current.href)) return url
  const base = changes ? `${scheme}://${current.hostname}${current.pathname}` : current.origin + current.pathname
  return buildUrl(new URL(url, base).href)
}

/** A collection gives a text for each item, and null an empty one. */
export function parameterTexts(value: unknown): string[] {
  const items = Array.isArray(value) || value instanceof Set ? [...value] : [value]
  return items.map((item) => (item instanceof Markup ? unescapeHtml(item.toString()) : String(item ?? '')))
}
