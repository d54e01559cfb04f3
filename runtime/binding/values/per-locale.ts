import type { Input } from '../input.js'

const capacity = 64

/** Keeps what `create` makes for the locales in use. Clients choose their locale, so it is bounded. */
export function perLocale<T>(create: (tag: string) => T): (input: Input) => T {
  const known = new Map<string, T>()
  return ({ context }) => {
    const { tag } = context.locale
    let value = known.get(tag)
    if (value === undefined) {
      if (known.size === capacity) known.clear()
      value = create(tag)
      known.set(tag, value)
    }
    return value
  }
}

/** Full-width forms, odd spaces and the digits of the Arabic and Indic scripts, as ASCII. */
export function toAsciiDigits(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[\u061c\u200e\u200f]/g, '')
    .replace(/[٠-٩۰-۹၀-၉๐-๙]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[०-९০-৯]/g, (digit) => String((digit.charCodeAt(0) % 16) - 6))
}
