import type { Context } from '../core/context.js'

/** A language, and perhaps a country. `localeOf` makes one. */
export interface Locale {
  /** `de-CH` */
  readonly tag: string
  readonly language: string
  /** Empty if there is none. */
  readonly country: string
}

/** Where the `i18n` interceptor lets a locale come from. */
export interface LocaleRules {
  /** The parameter that holds for one request. */
  readonly requestOnly: string
  /** The parameter whose locale is kept, if any is. */
  readonly parameter?: string
  readonly storage?: LocaleStorage
  /** Tags. Without them, any locale will do. */
  readonly supported?: readonly string[]
}

export interface LocaleStorage {
  read(context: Context): unknown
  write(context: Context, locale: Locale): void
}

/** One use of a message. */
export interface MessageCall {
  readonly context: Context
  readonly args: readonly unknown[]
  /** What the names in its `${...}` mean where it is used. Others are looked for on the model and the action. */
  readonly names: object | undefined
  readonly escapes: MessageEscapes | undefined
}

/** For a message that goes into a page: what is done to the values in it. The bundle's own text stays as it is. */
export interface MessageEscapes {
  text(text: string): string
  markup?(markup: string): string
}

export type Message = string | ((call: MessageCall, context: Context) => string)

export interface Bundle {
  /** The messages by locale: `de-CH`, `de`, and `''` for the base file. */
  readonly locales: ReadonlyMap<string, ReadonlyMap<string, Message>>
  /** For the bundle of a property's class, `user.`: it answers for the keys that start so. */
  readonly prefix?: string
}

/** The bundles that one action class sees ahead of the global ones, in the order to search them. */
export type Texts = readonly Bundle[]

export interface TextDefinition {
  readonly resolveLocale?: (context: Context) => Locale
  readonly globalTexts?: Texts
}
