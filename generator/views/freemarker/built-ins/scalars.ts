import { type Code, code } from '../../../../templates/code.js'
import { isNullable, orUndefined } from '../../../classes/types.js'
import { type Expression, toText, truthOf } from '../../../expressions/index.js'
import type { Value } from '../../../expressions/scope.js'
import { dateType } from '../../../expressions/types.js'
import { asString } from '../../../expressions/values.js'
import { foldTerm } from '../constants.js'
import { type Evaluation, leaf } from '../evaluation.js'
import { type DatePart, formatted, inComputedPattern, withDatePart } from '../formats.js'
import type { Term, TermOf } from '../syntax/tree.js'
import { orElse } from '../terms.js'
import { asBoolean, asDouble, asInteger, type BuiltIn, type BuiltIns, builtIn, runtimeCode, typed } from './built-in.js'

const ofMissing = (count: number, compile: BuiltIn['compile']): BuiltIn => ({
  ...builtIn(count, count, compile),
  takesMissing: true,
})
const rounding = (method: Code): BuiltIn =>
  builtIn(0, 0, ({ at, target }) => asInteger(code`Math.${method}(${at.number(target())})`))
const isOfKind = (kind: string): BuiltIn =>
  builtIn(0, 0, ({ target }) => asBoolean(runtimeCode('isOfKind', target().code, code`${kind}`)))

const datePart = (part: DatePart): BuiltIn =>
  builtIn(0, 0, ({ at, target, term }) => {
    const { code: value, type } = target()
    if (type.kind === 'string') return at.unsupported(term.position, `Parsing text with ?${part}`)
    const isDate = type.kind === 'date' || type.kind === 'localDate'
    return withDatePart(isDate ? target() : typed(orUndefined(dateType), runtimeCode('asDate', value)), part)
  })

export const scalarBuiltIns: BuiltIns = {
  has_content: ofMissing(0, ({ target }) => asBoolean(runtimeCode('hasContent', target().code))),
  exists: ofMissing(0, ({ target }) => asBoolean(runtimeCode('isPresent', target().code))),
  if_exists: ofMissing(0, ({ target }) => orElse(target(), undefined)),
  default: ofMissing(1, ({ at, target, term }) => orElse(target(), at.value(term.arguments[0] ?? term))),
  c: builtIn(0, 0, ({ at, target }) => asString(computerText(target(), at))),
  string: builtIn(0, 2, ({ at, target, term, text, textAt }) => {
    const [format, otherwise] = term.arguments
    if (otherwise) return asString(code`(${truthOf(target())} ? ${textAt(0)} : ${textAt(1)})`)
    if (!format) return asString(text())
    const pattern = foldTerm(format, at.environment)
    return typeof pattern === 'string'
      ? inFormat(target(), pattern, format, at)
      : inComputedPattern(target(), at.value(format), at)
  }),
  // biome-ignore lint/suspicious/noThenProperty: it is FreeMarker's name, and the table is never awaited
  then: builtIn(2, 2, ({ at, target, term: { arguments: terms, position } }) => {
    const [consequent, alternative] = terms.map((branch) => leaf(at.value(branch), position)) as [
      Expression,
      Expression,
    ]
    return at.tree({ kind: 'conditional', test: leaf(target(), position), consequent, alternative, position })
  }),

  int: rounding(code`trunc`),
  long: builtIn(0, 0, ({ target }) => asInteger(code`Math.trunc(Number(${target().code}))`)),
  round: rounding(code`round`),
  floor: rounding(code`floor`),
  ceiling: rounding(code`ceil`),
  abs: builtIn(0, 0, ({ at, target }) => asDouble(code`Math.abs(${at.number(target())})`)),

  date: datePart('date'),
  time: datePart('time'),
  datetime: datePart('datetime'),
  number_to_datetime: builtIn(0, 0, ({ at, target }) => typed(dateType, code`new Date(${at.number(target())})`)),
  iso_utc: builtIn(0, 0, ({ target }) => asString(runtimeCode('isoUtc', target().code))),

  is_string: isOfKind('string'),
  is_number: isOfKind('number'),
  is_boolean: isOfKind('boolean'),
  is_date: isOfKind('date'),
  is_sequence: isOfKind('sequence'),
  is_collection: isOfKind('collection'),
  is_enumerable: isOfKind('collection'),
}

/** Java would write the double 3 as "3.0", and FreeMarker does not. */
function computerText(value: Value, { scope }: Evaluation): Code {
  if (value.type.kind !== 'number') return toText(value, scope)
  return isNullable(value.type) ? code`(${value.code}?.toString() ?? '')` : code`String(${value.code})`
}

function inFormat(value: Value, text: string, { position }: Term, at: Evaluation): Value {
  return text === 'computer' || text === 'c'
    ? asString(computerText(value, at))
    : formatted(value, at, { text, position })
}

/** `price?string.currency` and `price?string["0.00"]`. */
export function namedFormat(term: TermOf<'member' | 'index'>, at: Evaluation): Value | undefined {
  const { target } = term
  if (target.kind !== 'builtIn' || target.name !== 'string' || target.arguments.length > 0) return undefined
  const format = 'name' in term ? term.name : foldTerm(term.index, at.environment)
  return typeof format === 'string' ? inFormat(at.value(target.target), format, term, at) : undefined
}
