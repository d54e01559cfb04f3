import type { Context } from '../core/context.js'

export interface Locale {
  /** `de-CH` */
  readonly tag: string
  readonly language: string
  readonly country: string
}

/** Where the `i18n` interceptor lets a locale come from. */
export type LocaleRules = object

/** The message bundles that one action class sees. */
export type Texts = object

export interface TextDefinition {
  readonly resolveLocale?: (context: Context) => Locale
}
