import type { Input } from '../input.js'
import { type DateFields, dateOf, millisecondsOf, mondayOfWeek } from './calendar.js'
import { readLocaleDate } from './locale-dates.js'

const isoDate = /^(\d{4})-(\d\d)(?:-(\d\d)(?:[T ](.+))?)?$/i
const isoWeek = /^(\d{4})-W(\d\d)$/
const isoTime = /^(\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)?(Z|[+-][01]\d(?::?[0-5]\d)?)?$/i

export function toDate(text: string, input: Input): Date | undefined {
  const time = readIsoTime(text)
  const fields = time ? { year: 1970, month: 1, day: 1, ...time } : readDate(text, input)
  return fields && dateOf(fields)
}

/** The day as it was written, whatever time or zone came with it. */
export function toLocalDate(text: string, input: Input): Date | undefined {
  const fields = readDate(text, input)
  return fields && dateOf(fields) && dateOf({ year: fields.year, month: fields.month, day: fields.day })
}

function readDate(text: string, input: Input): DateFields | undefined {
  return readIsoDate(text) ?? (input.isLocalised ? readLocaleDate(text, input) : undefined)
}

/** What the inputs of type date, datetime-local, month and week send, and RFC 3339. */
function readIsoDate(text: string): DateFields | undefined {
  const week = isoWeek.exec(text)
  if (week) return mondayOfWeek(Number(week[1]), Number(week[2]))
  const [, year, month, day = '1', timeText] = isoDate.exec(text) ?? []
  const time = timeText === undefined ? {} : readIsoTime(timeText)
  return year && time ? { year: Number(year), month: Number(month), day: Number(day), ...time } : undefined
}

function readIsoTime(text: string): Omit<DateFields, 'year' | 'month' | 'day'> | undefined {
  const [, hour, minute, second = '0', fraction, zone] = isoTime.exec(text) ?? []
  if (hour === undefined) return undefined
  const offset = zone === undefined ? undefined : minutesEast(zone)
  return {
    hour: Number(hour),
    minute: Number(minute),
    second: Number(second),
    millisecond: millisecondsOf(fraction),
    offset,
  }
}

function minutesEast(zone: string): number {
  const minutes = Number(zone.slice(1, 3)) * 60 + Number(zone.slice(3).replace(':', ''))
  return zone.startsWith('-') ? -minutes : minutes
}
