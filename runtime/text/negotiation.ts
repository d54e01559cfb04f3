import type { Context } from '../core/context.js'
import { cached } from './bounded-cache.js'
import type { Locale, LocaleRules } from './definition.js'
import { localeOf } from './locales.js'

const preferences = /* @__PURE__ */ new Map<string, readonly Locale[]>()
const longestHeader = 256

/** The locales of an Accept-Language header, the most wanted first. */
function preferred(header: string): readonly Locale[] {
  const ranked: { readonly locale: Locale; readonly quality: number }[] = []
  for (const entry of header.split(',')) {
    const [range = '', weight] = entry.split(';')
    const locale = localeOf(range)
    const quality = weight === undefined ? 1 : Number(/^\s*q\s*=(.*)$/i.exec(weight)?.[1])
    if (locale && quality > 0) ranked.push({ locale, quality })
  }
  return ranked.sort((a, b) => b.quality - a.quality).map(({ locale }) => locale)
}

/** The locale if the rules allow it, else its language if they allow that. */
export function supportedLocale(text: unknown, rules: LocaleRules | undefined): Locale | undefined {
  const locale = typeof text === 'string' ? localeOf(text) : undefined
  const supported = rules?.supported
  if (!locale || !supported || supported.includes(locale.tag)) return locale
  return supported.includes(locale.language) ? localeOf(locale.language) : undefined
}

function fromHeader({ exchange }: Context, rules: LocaleRules | undefined): Locale | undefined {
  const header = exchange.incoming.headers['accept-language']?.slice(0, longestHeader)
  if (!header) return undefined
  const locales = cached(preferences, header, () => preferred(header))
  if (!rules?.supported) return locales[0]
  return locales.map(({ tag }) => supportedLocale(tag, rules)).find(Boolean)
}

export interface LocaleSettings {
  /** `struts.locale`, which the header does not override unless the rules list what is supported. */
  readonly fixed?: string
  /** Those of an `i18n` interceptor that was left out, as nothing then seemed to need it. */
  readonly rules?: LocaleRules
}

/** Works out a request's locale on its first use. */
export function localeResolver({ fixed, rules: implied }: LocaleSettings): (context: Context) => Locale {
  const fallback = localeOf(fixed ?? 'en-US') as Locale
  return (context) => {
    const rules = context.exchange.localeRules ?? implied
    const asked =
      implied &&
      (context.parameters.get(implied.requestOnly) ?? context.parameters.get(implied.parameter ?? implied.requestOnly))
    const chosen = supportedLocale(asked, rules) ?? supportedLocale(rules?.storage?.read(context), rules)
    return chosen ?? (fixed && !rules?.supported ? undefined : fromHeader(context, rules)) ?? fallback
  }
}
