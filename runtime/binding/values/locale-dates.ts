import type { Input } from '../input.js'
import { type DateFields, millisecondsOf } from './calendar.js'
import { toAsciiDigits } from './digits.js'
import { perLocale } from './per-locale.js'

type Unit = 'year' | 'month' | 'day'

interface Vocabulary {
  /** As in the locale's short form. */
  readonly order: readonly Unit[]
  readonly months: ReadonlyMap<string, number>
  /** The hours that a word such as "PM" adds. */
  readonly periods: ReadonlyMap<string, number>
  /** Words that carry nothing: weekdays, "de", "年". */
  readonly fillers: ReadonlySet<string>
}

const longestDate = 100

const normalise = (text: string): string =>
  toAsciiDigits(text)
    .toLowerCase()
    .replace(/\b([ap])\. ?m\b/g, '$1m')

// Chinese puts no space between the day and the weekday.
const tokensOf = (text: string): string[] => text.match(/\d+|日|[\p{L}\p{M}]+|[^\s.,/،-]/gu) ?? []

const vocabularyOf = /* @__PURE__ */ perLocale((tag): Vocabulary => {
  const format = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat([tag, 'en'], { ...options, calendar: 'gregory', timeZone: 'UTC' })
  const months = new Map<string, number>()
  const periods = new Map(Object.entries({ am: 0, pm: 12 }))
  const fillers = new Set<string>()
  const words: Intl.DateTimeFormatOptions[] = [
    { dateStyle: 'full', timeStyle: 'short', hour12: true },
    { dateStyle: 'long', timeStyle: 'short' },
    { dateStyle: 'medium', timeStyle: 'short' },
    { weekday: 'short', day: 'numeric', month: 'short' },
  ]
  for (const formatter of words.map(format)) {
    // The first days of the twelve months fall on every weekday, and these hours in every part of the day.
    for (let month = 1; month <= 12; month++) {
      const hour = (month - 1) * 2
      for (const { type, value } of formatter.formatToParts(Date.UTC(2021, month - 1, 1, hour))) {
        const [last, ...others] = tokensOf(normalise(value)).reverse()
        if (last === undefined || /\p{Nd}/u.test(value)) continue
        if (type === 'month') months.set(last, month)
        else if (type === 'dayPeriod') periods.set(last, hour < 12 ? 0 : 12)
        else fillers.add(last)
        for (const other of others) fillers.add(other)
      }
    }
  }
  const types = format({ dateStyle: 'short' })
    .formatToParts(0)
    .map((part) => part.type)
  const order = types.filter((type) => type === 'year' || type === 'month' || type === 'day')
  return { order, months, periods, fillers }
})

/** A date as people write it: `3/4/21`, `4. März 2021 15:06`, `2021年3月4日`, `Mar 4, 2021, 3:06 PM`. */
export function readLocaleDate(typed: string, input: Input): DateFields | undefined {
  if (typed.length > longestDate) return undefined
  const { order, months, periods, fillers } = vocabularyOf(input)
  const text = normalise(typed)
  const time = /(?<!\d)(\d{1,2}):(\d\d)(?::(\d\d)(?:\.(\d{1,3}))?)?(?!\d)/.exec(text)
  const numbers: string[] = []
  let month: number | undefined
  let period: number | undefined
  for (const token of tokensOf(time ? text.replace(time[0], ' ') : text)) {
    if (/^\d+$/.test(token)) numbers.push(token)
    // The last name wins: a weekday, which comes first, may be spelt like a month ("mar" in Spanish).
    else if (months.has(token)) month = months.get(token)
    else if (time && periods.has(token)) period = periods.get(token)
    else if (!fillers.has(token)) return undefined
  }
  if (numbers.length === 3) month = undefined
  const startsWithYear = numbers[0]?.length === 4
  const units = (startsWithYear ? ['year', 'month', 'day'] : order).filter((unit) => !month || unit !== 'month')
  const year = fullYear(numbers[units.indexOf('year')] ?? '')
  const hour = Number(time?.[1] ?? 0)
  if (numbers.length !== units.length || year === undefined || (period === 0 && hour > 12)) return undefined
  return {
    year,
    month: month ?? Number(numbers[units.indexOf('month')]),
    day: Number(numbers[units.indexOf('day')]),
    hour: period === undefined || hour > 12 ? hour : (hour % 12) + period,
    minute: Number(time?.[2] ?? 0),
    second: Number(time?.[3] ?? 0),
    millisecond: millisecondsOf(time?.[4]),
  }
}

/** As in Java, two digits mean a year from 80 years back to 20 ahead. */
function fullYear(digits: string): number | undefined {
  if (digits.length === 4) return Number(digits)
  if (digits.length !== 2) return undefined
  const earliest = new Date().getFullYear() - 80
  return earliest + ((Number(digits) - (earliest % 100) + 100) % 100)
}
