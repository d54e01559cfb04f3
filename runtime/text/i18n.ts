import type { Context } from '../core/context.js'
import { peekSession } from '../session/peek.js'
import type { Locale, LocaleRules, LocaleStorage } from './definition.js'
import { supportedLocale } from './negotiation.js'

function take({ parameters }: Context, name: string | undefined, rules: LocaleRules): Locale | undefined {
  if (name === undefined || !parameters.has(name)) return undefined
  const text = parameters.get(name)
  parameters.delete(name)
  return supportedLocale(text, rules)
}

/** The `i18n` interceptor. Unless a parameter names a locale, it leaves the work to the first use of `context.locale`. */
export function selectLocale(context: Context, rules: LocaleRules): void {
  context.exchange.localeRules = rules
  const once = take(context, rules.requestOnly, rules)
  const lasting = take(context, rules.parameter, rules)
  if (once) context.locale = once
  else if (lasting) {
    context.locale = lasting
    rules.storage?.write(context, lasting)
  }
}

/** While the session store is down, a choice holds for its own request only. */
export function localeInSession(key: string): LocaleStorage {
  return {
    read(context) {
      const stored = peekSession(context, key)
      // An action may have put a whole locale there, as Struts applications do.
      return typeof stored === 'object' && stored !== null && 'tag' in stored ? stored.tag : stored
    },
    write({ session }, locale) {
      if (session.isAvailable) session.set(key, String(locale))
    },
  }
}

const twoWeeks = 14 * 24 * 60 * 60

export function localeInCookie(name: string): LocaleStorage {
  return {
    read: ({ request }) => request.cookies.get(name),
    write({ request, response }, locale) {
      response.setCookie(name, String(locale), {
        maxAge: twoWeeks,
        path: request.contextPath || '/',
        secure: request.isSecure,
      })
    },
  }
}
