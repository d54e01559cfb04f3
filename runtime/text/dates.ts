import { dateOf } from '../expressions/conversions.js'
import { cached } from './bounded-cache.js'
import type { Locale } from './definition.js'
import { intlLocales } from './locales.js'
import { ZonedTime, zoneOf } from './zoned-time.js'

type Style = 'short' | 'medium' | 'long' | 'full' | undefined
type Width = 'short' | 'long'

/** A compiled `SimpleDateFormat` pattern. */
export type DatePattern = (time: ZonedTime, locale: Locale) => string

const formats = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>()

function formatFor(locale: Locale, key: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return cached(
    formats,
    `${locale.tag} ${key}`,
    () => new Intl.DateTimeFormat(intlLocales(locale), { calendar: 'gregory', ...options }),
  )
}

/** Empty for null, and for anything else that is not a date. */
export function patternedDate(value: unknown, locale: Locale, pattern: DatePattern, timeZone?: string): string {
  const date = dateOf(value)
  return Number.isNaN(date.getTime()) ? '' : pattern(new ZonedTime(date, zoneOf(timeZone)), locale)
}

export function styledDate(
  value: unknown,
  locale: Locale,
  dateStyle: Style,
  timeStyle: Style,
  timeZone?: string,
): string {
  const date = dateOf(value)
  if (Number.isNaN(date.getTime())) return ''
  const zone = zoneOf(timeZone)
  // `Intl` has no zone for an offset, so the clock's reading is printed as if it were UTC.
  const [instant, name] = typeof zone === 'number' ? [new ZonedTime(date, zone).clock, 'UTC'] : [date, zone]
  const format = formatFor(locale, `${dateStyle} ${timeStyle} ${name}`, { dateStyle, timeStyle, timeZone: name })
  return format.format(instant).replaceAll('\u202f', ' ')
}

/** A pattern that is computed selects among those that the build found in the application's files. */
export function choosePattern<Pattern>(patterns: ReadonlyMap<string, Pattern>, text: string): Pattern | undefined {
  const pattern = patterns.get(text)
  if (pattern || text === '') return pattern
  throw new Error(
    `The pattern ${JSON.stringify(text.slice(0, 100))} was not compiled. Write it as a literal in a source file, a view or a bundle.`,
  )
}

export const padded = (value: number, width: number): string => String(value).padStart(width, '0')

const words = /* @__PURE__ */ new Map<string, readonly string[]>()

function wordsFor(locale: Locale, key: string, count: number, word: (index: number) => string): readonly string[] {
  return cached(words, `${locale.tag} ${key}`, () => Array.from({ length: count }, (_, index) => word(index)))
}

function partOf(locale: Locale, type: string, options: Intl.DateTimeFormatOptions, instant: number): string {
  const format = formatFor(locale, JSON.stringify(options), { timeZone: 'UTC', ...options })
  return format.formatToParts(instant).find((part) => part.type === type)?.value ?? ''
}

/** Some languages decline a month's name when it follows the day. */
export function monthName({ month }: ZonedTime, locale: Locale, width: Width, standsAlone = false): string {
  const names = wordsFor(locale, `month ${width} ${standsAlone}`, 12, (index) => {
    const instant = Date.UTC(2001, index)
    const declined = standsAlone ? '' : partOf(locale, 'month', { month: width, day: 'numeric' }, instant)
    return /\p{L}/u.test(declined)
      ? declined
      : formatFor(locale, `month ${width}`, { month: width, timeZone: 'UTC' }).format(instant)
  })
  return names[month - 1] ?? ''
}

export function weekdayName({ weekday }: ZonedTime, locale: Locale, width: Width): string {
  // The year 2001 began on a Monday.
  const name = (index: number): string =>
    partOf(locale, 'weekday', { weekday: width, day: 'numeric' }, Date.UTC(2001, 0, index + 1))
  return wordsFor(locale, `weekday ${width}`, 7, name)[weekday - 1] ?? ''
}

export function dayPeriod({ hour }: ZonedTime, locale: Locale): string {
  const name = (index: number): string =>
    partOf(locale, 'dayPeriod', { hour: 'numeric', hour12: true }, Date.UTC(2001, 0, 1, 3 + 12 * index))
  return wordsFor(locale, 'period', 2, name)[hour < 12 ? 0 : 1] ?? ''
}

export const eraName = ({ clock }: ZonedTime, locale: Locale): string =>
  partOf(locale, 'era', { era: 'short' }, clock.getTime())

export function zoneName(time: ZonedTime, locale: Locale, width: Width): string {
  if (typeof time.zone === 'number') return `GMT${time.offsetText(':')}`
  return partOf(locale, 'timeZoneName', { timeZoneName: width, timeZone: time.zone }, time.instant.getTime())
}

/** In place of a computed pattern that turns out empty. */
export const mediumDateTime: DatePattern = ({ clock }, locale) => styledDate(clock, locale, 'medium', 'medium', 'UTC')
