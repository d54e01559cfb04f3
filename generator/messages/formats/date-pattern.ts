import { type Code, code, join, runtime, runtimeType } from '../../../templates/code.js'
import { PatternFault } from '../message-format.js'
import type { PatternLanguage } from './patterns.js'

type Field = (count: number) => Code

const number =
  (value: Code): Field =>
  (count) =>
    code`${runtime('padded')}(${value}, ${count})`
const year =
  (value: Code): Field =>
  (count) =>
    number(count === 2 ? code`${value} % 100` : value)(count)
const width = (count: number): string => (count > 3 ? 'long' : 'short')

const month =
  (standsAlone: boolean): Field =>
  (count) =>
    count < 3
      ? number(code`time.month`)(count)
      : code`${runtime('monthName')}(time, locale, ${width(count)}, ${standsAlone})`

const isoOffset: Field = (count) => code`time.offsetText(${[undefined, '', ':'][Math.min(count, 3) - 1]})`

const fields = new Map<string, Field>(
  Object.entries({
    G: () => code`${runtime('eraName')}(time, locale)`,
    y: year(code`time.year`),
    Y: year(code`time.weekYear(locale)`),
    M: month(false),
    L: month(true),
    w: number(code`time.weekOfYear(locale)`),
    W: number(code`time.weekOfMonth(locale)`),
    D: number(code`time.dayOfYear`),
    d: number(code`time.day`),
    F: number(code`Math.ceil(time.day / 7)`),
    E: (count) => code`${runtime('weekdayName')}(time, locale, ${width(count)})`,
    // The day of the week in `SimpleDateFormat`, and the year in `DateTimeFormatter`.
    u: (count) => (count > 1 ? year(code`time.year`) : number(code`time.weekday`))(count),
    a: () => code`${runtime('dayPeriod')}(time, locale)`,
    H: number(code`time.hour`),
    k: number(code`time.hour || 24`),
    K: number(code`time.hour % 12`),
    h: number(code`time.hour % 12 || 12`),
    m: number(code`time.minute`),
    s: number(code`time.second`),
    S: number(code`time.millisecond`),
    z: (count) => code`${runtime('zoneName')}(time, locale, ${width(count)})`,
    Z: () => code`time.offsetText('')`,
    X: (count) => code`(time.offset === 0 ? 'Z' : ${isoOffset(count)})`,
    x: isoOffset,
  } satisfies Record<string, Field>),
)

function piece([token, letter]: RegExpExecArray): Code {
  if (token === "'") throw new PatternFault('has an apostrophe that is never closed')
  if (token.startsWith("'")) return code`${token === "''" ? "'" : token.slice(1, -1).replaceAll("''", "'")}`
  if (!letter) return code`${token}`
  const field = fields.get(letter)
  if (!field) throw new PatternFault(`has the letter "${letter}", which stands for no part of a date`)
  return field(token.length)
}

/** `SimpleDateFormat` */
export const datePatterns: PatternLanguage = {
  type: 'DatePattern',
  telltale: /\b(?:yy|MM|dd|HH|hh|mm|EEE|[Md]\b.*\b[Md]\b)|yyyy/,
  compile(text, build) {
    const pieces = [...text.matchAll(/([A-Za-z])\1*|''|'(?:[^']|'')+'|'|[^A-Za-z']+/g)].map(piece)
    const needsLocale = /[GYwWEaz]|MMM|LLL/.test(text.replace(/'[^']*'/g, ''))
    const pattern = code`(${needsLocale ? code`time, locale` : code`time`}) => ${join(pieces, code` + `)}`
    return build.declare.constant(
      { file: 'formats.ts', name: 'datePattern', comment: text },
      pattern,
      runtimeType('DatePattern'),
    )
  },
}
