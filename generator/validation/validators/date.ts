import { type Code, code, list } from '../../../templates/code.js'
import { badSetting, type Setting } from '../settings.js'
import type { BundledValidator, Check } from '../validator.js'
import { compileRange, expectKinds } from './range.js'

export const date: BundledValidator = {
  name: 'date',
  javaClass: 'DateRangeFieldValidator',
  subject: 'field',
  params: ['min', 'max'],
  compile(check) {
    expectKinds(check, ['date', 'localDate'], 'a date')
    return compileRange(check, (bound) => dateBound(bound, check))
  },
}

/** In the server's time zone, as a submitted date is. */
function dateBound(given: Setting | undefined, { scope: { build } }: Check): Code {
  if (!given || given.computed) return given?.computed?.code ?? code`undefined`
  const fields = dateFields(given.text, build.config.constants.text('struts.locale'))
  if (!fields) throw badSetting(given, 'a date, such as 2020-12-31')
  return code`new Date(${list(fields)})`
}

/** The arguments of `new Date`. The locale only says whether the day or the month comes first among slashes. */
export function dateFields(text: string, locale: string | undefined): number[] | undefined {
  const match = /^(\d{1,4})([-/.])(\d{1,2})\2(\d{1,4})(?:[ T]([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?)?$/.exec(text)
  if (!match) return undefined
  const [, first = '', separator, second = '', third = '', ...time] = match
  const isDayFirst = separator === '.' || putsDayFirst(locale)
  const [yearText, monthText, dayText] =
    first.length === 4 ? [first, second, third] : isDayFirst ? [third, second, first] : [third, first, second]
  const century = yearText.length > 2 ? 0 : Number(yearText) < 50 ? 2000 : 1900
  const [year, month, day] = [century + Number(yearText), Number(monthText) - 1, Number(dayText)]
  const calendar = new Date(Date.UTC(year, month, day))
  if (calendar.getUTCMonth() !== month || calendar.getUTCDate() !== day) return undefined
  return [year, month, day, ...time.filter(Boolean).map(Number)]
}

function putsDayFirst(locale: string | undefined): boolean {
  const tag = /^[a-z]{2,3}(?:[-_][a-z]{2})?\b/i.exec(locale ?? '')?.[0].replace('_', '-')
  return tag !== undefined && new Intl.DateTimeFormat([tag, 'en-US']).formatToParts(0)[0]?.type === 'day'
}
