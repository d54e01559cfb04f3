import type { Locale } from './definition.js'

const spelling = /^([a-z]{2,3})(?:[-_]([a-z]{4}))?(?:[-_]([a-z]{2}|\d{3})(?:[-_][a-z\d]{5,8})?)?$/i

/** Bundles for Chinese are named by country, and browsers may name only the script. */
const chineseCountries: Readonly<Record<string, string>> = { Hans: 'CN', Hant: 'TW' }

/**
 * The locale that `de`, `de_CH` or `de-CH` names, if the text is well formed.
 * @example context.locale = localeOf(user.language) ?? context.locale
 */
export function localeOf(text: string): Locale | undefined {
  const match = spelling.exec(text.trim())
  if (!match) return undefined
  const [, first = '', second = '', third = ''] = match
  const language = first.toLowerCase()
  const script = second.charAt(0).toUpperCase() + second.slice(1).toLowerCase()
  const country = third.toUpperCase() || (language === 'zh' ? (chineseCountries[script] ?? '') : '')
  return new ParsedLocale([language, script, country].filter(Boolean).join('-'), language, country)
}

class ParsedLocale implements Locale {
  constructor(
    readonly tag: string,
    readonly language: string,
    readonly country: string,
  ) {}

  /** As Java prints it, which is what views compare it with. */
  toString(): string {
    return this.country ? `${this.language}_${this.country}` : this.language
  }
}

/** What to give `Intl`, which would take the machine's locale in place of one that it does not know. */
export const intlLocales = ({ tag }: Locale): string[] => [tag, 'en']
