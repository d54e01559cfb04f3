import { type Code, code, runtimeType } from '../../../templates/code.js'
import type { TypeFact } from '../../classes/facts.js'
import { doubleType, isNullable, unknownType } from '../../classes/types.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import { truthOf } from '../../expressions/index.js'
import type { Value } from '../../expressions/scope.js'
import { dateType, isNumeric, isOpen } from '../../expressions/types.js'
import { asString } from '../../expressions/values.js'
import { formatDate, formatNumber } from '../../messages/index.js'
import type { Evaluation } from './evaluation.js'

export const settingNames = ['number_format', 'boolean_format', 'date_format', 'time_format', 'datetime_format']

export type DatePart = 'date' | 'time' | 'datetime'

/** `?date` and its kind only say how a date is to be shown, so the answer travels in the type. */
type DateType = TypeFact & { readonly part?: DatePart }

export function withDatePart({ code, type }: Value, part: DatePart): Value {
  const marked: DateType = { ...type, part }
  return { code, type: marked }
}

const isoPatterns = { date: 'yyyy-MM-dd', time: 'HH:mm:ssXXX', datetime: "yyyy-MM-dd'T'HH:mm:ssXXX" }
const styles = ['short', 'medium', 'long', 'full'] as const

/** A number, date or boolean as text, in the format given or else in the template's. Anything else is left as it is. */
export function formatted(value: Value, at: Evaluation, format?: Located): Value {
  const { type } = value
  if (isNumeric(type)) return asString(numberText(value, at, format))
  if (type.kind === 'date' || type.kind === 'localDate') return asString(dateText(value, at, format))
  if (type.kind === 'boolean') return booleanText(value, at)
  return isOpen(type) ? byKindAtRunTime(value, at, format) : value
}

/** Unlike a constant format, a computed one can only be a pattern, not a name such as "short". */
export function inComputedPattern(value: Value, pattern: Value, { scope }: Evaluation): Value {
  if (isNumeric(value.type)) return asString(formatNumber(value, scope, { pattern }))
  const date = formatDate(value, scope, { pattern })
  if (!isOpen(value.type)) return asString(date)
  return asString(code`(${value.code} instanceof Date ? ${date} : ${formatNumber(value, scope, { pattern })})`)
}

function numberText(
  value: Value,
  { environment, scope }: Evaluation,
  format = environment.unit.settings.get('number_format'),
): Code {
  if (format?.text === 'computer' || format?.text === 'c') return code`(${value.code}?.toString() ?? '')`
  const type = (['number', 'currency', 'percent'] as const).find((name) => name === (format?.text ?? 'number'))
  return formatNumber(value, scope, type ? { type } : { pattern: format })
}

function dateText(value: Value, { environment, scope }: Evaluation, given: Located | undefined): Code {
  const part = (value.type as DateType).part ?? (value.type.kind === 'localDate' ? 'date' : 'datetime')
  const format = given ?? environment.unit.settings.get(`${part}_format`)
  const [first, second = first] = (format?.text ?? 'medium')
    .split('_')
    .map((word) => styles.find((style) => style === word))
  if (first || !format) {
    return formatDate(value, scope, {
      dateStyle: part === 'time' ? undefined : first,
      timeStyle: part === 'date' ? undefined : second,
    })
  }
  return formatDate(value, scope, {
    pattern: /^(?:iso|xs)$/.test(format.text) ? { ...format, text: isoPatterns[part] } : format,
  })
}

function booleanText(value: Value, { environment }: Evaluation): Value {
  const [yes, no] = environment.unit.settings.get('boolean_format')?.text.split(',') ?? []
  if (no === undefined) return value
  const text = code`(${truthOf(value)} ? ${yes} : ${no})`
  return asString(isNullable(value.type) ? code`(${value.code} == null ? '' : ${text})` : text)
}

/** A pattern does not say what it is for, but only one for numbers has a `0` or a `#`. */
function byKindAtRunTime(value: Value, at: Evaluation, format: Located | undefined): Value {
  const isForNumbers = /[0#]|^(?:number|currency|percent)$/.test(format?.text ?? '')
  const show = at.scope.build.declare.function(
    { file: 'views/freemarker.ts', name: 'formatted' },
    {
      parameters: [code`context: ${runtimeType('Context')}`, code`value: unknown`],
      returns: code`unknown`,
      body: code`
        if (typeof value === 'number') return ${numberText({ code: code`value`, type: doubleType }, at, isForNumbers ? format : undefined)}
        if (value instanceof Date) return ${dateText({ code: code`value`, type: dateType }, at, isForNumbers ? undefined : format)}
        return value
      `,
    },
  )
  return { code: show.call(code`context`, value.code), type: unknownType }
}
