import { cached } from './bounded-cache.js'
import { currencyOf } from './currencies.js'
import type { Locale } from './definition.js'
import { intlLocales } from './locales.js'

/** A compiled `DecimalFormat` pattern, or the attributes of a tag. What is left out follows the locale. */
export interface NumberStyle {
  readonly type?: string | undefined
  readonly currency?: string | undefined
  readonly currencySymbol?: string | undefined
  readonly groupingUsed?: boolean | undefined
  readonly groupingSize?: number | undefined
  readonly minimumIntegerDigits?: number | undefined
  readonly maximumIntegerDigits?: number | undefined
  readonly minimumFractionDigits?: number | undefined
  readonly maximumFractionDigits?: number | undefined
  readonly roundingMode?: string | undefined
  /** The power of ten to multiply by. */
  readonly scale?: number | undefined
  /** The least number of digits in the exponent, for scientific notation. */
  readonly exponentDigits?: number | undefined
  /** Before and after a positive number, then a negative one. `¤` is the currency's symbol, and `¤¤` its code. */
  readonly affixes?: readonly [string, string, string, string] | undefined
}

const roundingModes: Readonly<Record<string, string>> = {
  up: 'expand',
  down: 'trunc',
  ceiling: 'ceil',
  floor: 'floor',
  halfup: 'halfExpand',
  halfdown: 'halfTrunc',
}

const within = (digits: number | undefined, least: number): number | undefined =>
  digits === undefined || Number.isNaN(digits) ? undefined : Math.min(20, Math.max(least, Math.trunc(digits)))

function createFormat(locale: Locale, style: NumberStyle): Intl.NumberFormat {
  const { type } = style
  const most = within(style.maximumFractionDigits ?? (type === 'integer' ? 0 : undefined), 0)
  const least = within(style.minimumFractionDigits, 0)
  const mode = style.roundingMode?.toLowerCase().replace(/[-_]/, '') ?? ''
  const options = {
    style: type === 'percent' || type === 'currency' ? type : 'decimal',
    currency: currencyOf(locale, style.currency),
    useGrouping: style.groupingUsed !== false && style.groupingSize === undefined,
    minimumIntegerDigits: within(style.minimumIntegerDigits, 1),
    minimumFractionDigits: least === undefined ? undefined : Math.min(least, most ?? least),
    maximumFractionDigits: most,
    notation: style.exponentDigits ? 'scientific' : 'standard',
    roundingMode: Object.hasOwn(roundingModes, mode) ? roundingModes[mode] : 'halfEven',
  }
  return new Intl.NumberFormat(intlLocales(locale), options as Intl.NumberFormatOptions)
}

interface Format {
  readonly format: Intl.NumberFormat
  readonly fractionDigits: number
}

const formats = /* @__PURE__ */ new Map<string, Format>()
const styleKeys = /* @__PURE__ */ new WeakMap<NumberStyle, string>()

function formatFor(locale: Locale, style: NumberStyle): Format {
  let key = styleKeys.get(style)
  if (key === undefined) {
    key = JSON.stringify(style)
    styleKeys.set(style, key)
  }
  return cached(formats, locale.tag + key, () => {
    const format = createFormat(locale, style)
    return { format, fractionDigits: format.resolvedOptions().maximumFractionDigits ?? 0 }
  })
}

const symbols = /* @__PURE__ */ new Map<string, string>()

function symbol(locale: Locale, type: 'decimal' | 'group' | 'currency', currency = ''): string {
  return cached(symbols, `${locale.tag} ${type} ${currency}`, () => {
    const parts = createFormat(locale, { type, currency }).formatToParts(1234567.5)
    return parts.find((part) => part.type === type)?.value ?? ''
  })
}

export const decimalSeparator = (locale: Locale): string => symbol(locale, 'decimal')

/** The scaled number as text, which `Intl` takes exactly. Nothing if it is no number. */
function digitsOf(value: unknown, scale: number, fractionDigits: number): string | undefined {
  if (typeof value !== 'number') {
    const text = typeof value === 'string' || typeof value === 'bigint' ? String(value).trim() : ''
    return /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/.test(text) ? `${text}e${scale}` : undefined
  }
  // What looks like a tie seldom is one in binary, and Java rounds by the true value.
  const number = value * 10 ** scale
  const text = String(number)
  return text.endsWith('5') && text.at(-fractionDigits - 2) === '.' ? number.toFixed(40) : text
}

/** Empty for null, and for anything else that is not a number or the text of one. */
export function formatNumber(value: unknown, locale: Locale, style: NumberStyle): string {
  const { scale = 0, affixes } = style
  const { format, fractionDigits } = formatFor(locale, style)
  const digits = digitsOf(value, scale, fractionDigits) as `${number}` | undefined
  if (digits === undefined) return ''
  const isPlain =
    !affixes &&
    !style.currencySymbol &&
    !style.groupingSize &&
    !style.exponentDigits &&
    style.minimumIntegerDigits !== 0 &&
    style.maximumIntegerDigits === undefined
  if (isPlain) return format.format(digits)
  const parts = format.formatToParts(digits)
  const isNegative = digits.startsWith('-')
  const shown = affixes ? parts.filter(({ type }) => type !== 'minusSign') : parts
  const text = reshape(shown, locale, style)
  if (!affixes) return text
  const currency = currencyOf(locale, style.currency)
  const expand = (affix: string): string =>
    affix.replace(/¤¤?/g, (mark) =>
      mark.length > 1 ? currency : (style.currencySymbol ?? symbol(locale, 'currency', currency)),
    )
  return expand(affixes[isNegative ? 2 : 0]) + text + expand(affixes[isNegative ? 3 : 1])
}

/** What a Java pattern can ask for and `Intl` cannot. */
function reshape(parts: readonly Intl.NumberFormatPart[], locale: Locale, style: NumberStyle): string {
  const hasFraction = parts.some(({ type }) => type === 'fraction')
  let room = style.maximumIntegerDigits ?? Number.POSITIVE_INFINITY
  const reshaped = parts.toReversed().map(({ type, value }) => {
    if (type === 'currency') return style.currencySymbol ?? value
    if (type === 'exponentInteger') return value.padStart(style.exponentDigits ?? 0, '0')
    if (type === 'group') return room > 0 ? value : ''
    if (type !== 'integer') return value
    if (style.minimumIntegerDigits === 0 && hasFraction && value === '0') return ''
    const kept = room > 0 ? value.slice(-room) : ''
    room -= value.length
    return style.groupingSize ? inGroups(kept, style.groupingSize, symbol(locale, 'group')) : kept
  })
  return reshaped.reverse().join('')
}

function inGroups(digits: string, size: number, separator: string): string {
  return Array.from(digits, (digit, index) =>
    index > 0 && (digits.length - index) % size === 0 ? separator + digit : digit,
  ).join('')
}
