/** A date as it was written. The month counts from 1. */
export interface DateFields {
  readonly year: number
  readonly month: number
  readonly day: number
  readonly hour?: number
  readonly minute?: number
  readonly second?: number
  readonly millisecond?: number
  /** Minutes east of UTC. Without it, the server's time zone. */
  readonly offset?: number | undefined
}

/** Nothing for a day or a time that does not exist, where `Date` would roll over. */
export function dateOf(fields: DateFields): Date | undefined {
  const { year, month, day, hour = 0, minute = 0, second = 0, millisecond = 0, offset } = fields
  const date = utcDay(year, month, day)
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return undefined
  if (hour > 23 || minute > 59 || second > 59) return undefined
  if (offset !== undefined) date.setUTCHours(hour, minute - offset, second, millisecond)
  else {
    date.setHours(12)
    date.setFullYear(year, month - 1, day)
    date.setHours(hour, minute, second, millisecond)
  }
  return date
}

/** `Date.UTC` would read the years below 100 as 19xx. */
function utcDay(year: number, month: number, day: number): Date {
  const date = new Date(0)
  date.setUTCFullYear(year, month - 1, day)
  return date
}

/** Week 1 is the one with 4 January in it, and a week belongs to the year of its Thursday. */
export function mondayOfWeek(year: number, week: number): DateFields | undefined {
  const day = 4 - ((utcDay(year, 1, 4).getUTCDay() + 6) % 7) + (week - 1) * 7
  if (utcDay(year, 1, day + 3).getUTCFullYear() !== year) return undefined
  const monday = utcDay(year, 1, day)
  return { year: monday.getUTCFullYear(), month: monday.getUTCMonth() + 1, day: monday.getUTCDate() }
}

export const millisecondsOf = (fraction = ''): number => Number(fraction.padEnd(3, '0').slice(0, 3))
