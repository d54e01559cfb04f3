import type { Context } from '../core/context.js'
import type { Bundle, Message, MessageEscapes, Texts } from './definition.js'

/** What the place that uses a message adds to the search. */
export interface MessageSite {
  /** Searched first. */
  readonly bundles?: Texts
  readonly names?: object
  readonly escapes?: MessageEscapes
}

function findIn(texts: Texts | undefined, context: Context, wanted: string): Message | undefined {
  if (!texts) return undefined
  for (const { locales, prefix = '' } of texts) {
    if (!wanted.startsWith(prefix)) continue
    const key = wanted.slice(prefix.length)
    const { tag, language, country } = context.locale
    const message =
      locales.get(tag)?.get(key) ??
      (country ? locales.get(`${language}-${country}`)?.get(key) : undefined) ??
      locales.get(language)?.get(key) ??
      locales.get('')?.get(key)
    if (message !== undefined) return message
  }
  return undefined
}

function findMessage(context: Context, key: string, first: Texts | undefined): Message | undefined {
  let message = findIn(first, context, key)
  for (let run: Context | undefined = context; run && message === undefined; run = run.previous) {
    message = findIn(run.texts, context, key)
  }
  return message ?? findIn(context.exchange.application.definition.globalTexts, context, key)
}

/** The message in the request's locale, if any bundle has the key. `rows[*].name` answers for `rows[3].name`. */
export function findText(
  context: Context,
  key: string,
  args: readonly unknown[] = [],
  site?: MessageSite,
): string | undefined {
  const message =
    findMessage(context, key, site?.bundles) ??
    (key.includes('[') ? findMessage(context, key.replace(/\[[^[\]]*\]/g, '[*]'), site?.bundles) : undefined)
  if (typeof message !== 'function') return message
  return message({ context, args, names: site?.names, escapes: site?.escapes }, context)
}

/** A message that stands in an expression, not in a bundle. */
export function formatMessage(context: Context, message: Message, args: readonly unknown[]): string {
  return typeof message === 'function'
    ? message({ context, args, names: undefined, escapes: undefined }, context)
    : message
}

/** A default text is not compiled, so all that it may hold is `{0}` and the like. */
export function defaultText(text: string, args: readonly unknown[] = []): string {
  return text.replace(/\{(\d+)\}/g, (whole, index) => (index < args.length ? String(args[index]) : whole))
}

/** What `getText` gives. */
export function textOrKey(
  context: Context,
  key: string,
  args?: readonly unknown[],
  fallback?: string,
  names?: object,
): string {
  return (
    findText(context, key, args, names && { names }) ?? (fallback === undefined ? key : defaultText(fallback, args))
  )
}

/** Puts a bundle ahead of the action's. Gives what to restore `context.texts` to. */
export function pushBundle(context: Context, bundle: Bundle): Texts | undefined {
  const outer = context.texts
  context.texts = [bundle, ...(outer ?? [])]
  return outer
}
