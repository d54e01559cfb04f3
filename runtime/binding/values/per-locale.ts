import { cached } from '../../text/bounded-cache.js'
import type { Input } from '../input.js'

/** Keeps what `create` makes for the locales in use. */
export function perLocale<T>(create: (tag: string) => T): (input: Input) => T {
  const known = new Map<string, T>()
  return ({ context: { locale } }) => cached(known, locale.tag, () => create(locale.tag))
}
