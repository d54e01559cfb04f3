import { cached } from './bounded-cache.js'
import type { Locale } from './definition.js'

/** A name that `Intl` knows, or minutes east of UTC. The server's own zone is `undefined`. */
type Zone = string | number | undefined

const minute = 60_000
const day = 24 * 60 * minute

const offsetFormats = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat | null>()

function offsetFormat(timeZone: string): Intl.DateTimeFormat | null {
  return cached(offsetFormats, timeZone, () => {
    try {
      return new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' })
    } catch {
      return null
    }
  })
}

function minutesIn(text: string): number | undefined {
  const match = /(?:^|GMT|UTC)([+-])(\d\d?):?(\d\d)?(?::\d\d)?$/.exec(text)
  return match ? (match[1] === '-' ? -1 : 1) * (Number(match[2]) * 60 + Number(match[3] ?? 0)) : undefined
}

/** `Europe/Berlin` or `GMT+8`. As in Java, a name that is not known means UTC. */
export function zoneOf(text: string | undefined): Zone {
  if (!text) return undefined
  if (text.length <= 64 && text.includes('/')) return offsetFormat(text) ? text : 'UTC'
  return minutesIn(text) ?? (text.length <= 64 && offsetFormat(text) ? text : 'UTC')
}

/** The countries whose weeks begin on a Sunday, with the one that holds 1 January as the first. Others follow ISO. */
const sundayCountries = 'BR CA HK IL IN JP KR MX PH SG TW US ZA'

/** What the clocks and calendars of a zone show at an instant. */
export class ZonedTime {
  /** Minutes east of UTC. */
  readonly offset: number
  /** A date whose UTC fields are that reading. */
  readonly clock: Date

  constructor(
    readonly instant: Date,
    readonly zone: Zone,
  ) {
    if (typeof zone === 'string') this.offset = minutesIn(offsetFormat(zone)?.format(instant) ?? '') ?? 0
    else this.offset = zone ?? -instant.getTimezoneOffset()
    this.clock = new Date(instant.getTime() + this.offset * minute)
    // Before standard time a zone's offset had seconds, which `getTimezoneOffset` drops.
    if (zone === undefined && this.clock.getUTCSeconds() !== instant.getSeconds()) {
      this.clock.setUTCFullYear(instant.getFullYear(), instant.getMonth(), instant.getDate())
      this.clock.setUTCHours(instant.getHours(), instant.getMinutes(), instant.getSeconds())
    }
  }

  get year(): number {
    return this.clock.getUTCFullYear()
  }

  /** From 1. */
  get month(): number {
    return this.clock.getUTCMonth() + 1
  }

  get day(): number {
    return this.clock.getUTCDate()
  }

  /** Monday is 1. */
  get weekday(): number {
    return this.clock.getUTCDay() || 7
  }

  get dayOfYear(): number {
    return dayOfYear(this.clock)
  }

  get hour(): number {
    return this.clock.getUTCHours()
  }

  get minute(): number {
    return this.clock.getUTCMinutes()
  }

  get second(): number {
    return this.clock.getUTCSeconds()
  }

  get millisecond(): number {
    return this.clock.getUTCMilliseconds()
  }

  weekYear(locale: Locale): number {
    return this.#decidingDay(locale).getUTCFullYear()
  }

  weekOfYear(locale: Locale): number {
    return Math.ceil(dayOfYear(this.#decidingDay(locale)) / 7)
  }

  weekOfMonth(locale: Locale): number {
    return Math.ceil((this.day + this.#daysToDecidingDay(locale)) / 7)
  }

  /** `+0100` or `+01:00`; without a separator, `+01`. */
  offsetText(separator?: string): string {
    const size = Math.abs(this.offset)
    const [hours, minutes] = [size / 60, size % 60].map((part) => String(Math.trunc(part)).padStart(2, '0'))
    return `${this.offset < 0 ? '-' : '+'}${hours}${separator === undefined ? '' : separator + minutes}`
  }

  /** A week belongs to the year, or the month, of its Thursday; or of its Saturday. */
  #daysToDecidingDay({ language, country }: Locale): number {
    const startsOnSunday = country ? sundayCountries.includes(country) : language === 'en'
    return startsOnSunday ? 6 - (this.weekday % 7) : 4 - this.weekday
  }

  #decidingDay(locale: Locale): Date {
    return new Date(this.clock.getTime() + this.#daysToDecidingDay(locale) * day)
  }
}

function dayOfYear(clock: Date): number {
  return Math.round((clock.getTime() - new Date(clock).setUTCMonth(0, 1)) / day) + 1
}
