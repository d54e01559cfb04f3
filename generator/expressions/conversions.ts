import { array, type Code, code, join, member, runtime } from '../../templates/code.js'
import type { EnumMember, TypeFact } from '../classes/facts.js'
import {
  booleanType,
  doubleType,
  intType,
  isNullable,
  orUndefined,
  refine,
  spell,
  stringType,
} from '../classes/types.js'
import type { Build } from '../link/build.js'
import { useLocale } from '../messages/usage.js'
import { convertedText } from './converters.js'
import { iterationOf } from './iteration.js'
import type { Scope, Value } from './scope.js'
import { isInteger, isOpen, isText } from './types.js'
import { bare, compound, constant, constantOf, isSurely, operand, runtimeCall } from './values.js'

const like = (type: TypeFact, { allowsNull, allowsUndefined }: TypeFact): TypeFact => ({
  ...type,
  allowsNull,
  allowsUndefined,
})

/** Markup as its string, and a union of literals as the strings or numbers that they are. */
export function asPrimitive(value: Value): Value {
  const { type } = value
  if (type.kind === 'markup') {
    return isNullable(type)
      ? { code: code`${value.code}?.toString()`, type: orUndefined(stringType) }
      : { code: code`${value.code}.toString()`, type: stringType }
  }
  if (type.kind !== 'enum') return value
  if (isText(type)) return { code: value.code, type: like(stringType, type) }
  if (!type.members.every((each) => typeof each.value === 'number' && each.name === `${each.value}`)) return value
  const isWhole = type.members.every((each) => Number.isInteger(each.value))
  return { code: value.code, type: like(isWhole ? intType : doubleType, type) }
}

function enumTable(build: Build, name: string, entries: readonly Code[], type: Code): Code {
  return build.declare.constant({ file: 'enums.ts', name }, code`new Map<${type}>(${array(entries)})`)
}

/** An enum's value as its name. Any other value is left as it is. */
export function enumAsName(original: Value, build: Build): Value {
  const value = asPrimitive(original)
  if (value.type.kind !== 'enum') return value
  const entries = value.type.members.map((each) => code`[${each.code}, ${each.name}]`)
  const names = enumTable(build, 'names', entries, code`unknown, string`)
  return { code: code`${names}.get(${bare(value)})`, type: orUndefined(stringType) }
}

export function textValue(original: Value, build: Build): Value {
  const value = enumAsName(original, build)
  const known = constantOf(value)
  if (known !== undefined) return constant(`${known ?? ''}`)
  return isSurely(value, 'string') ? value : runtimeCall('textOf', stringType, withNamedItems(value, build))
}

function withNamedItems(value: Value, build: Build): Value {
  const { type } = value
  if (type.kind !== 'array' || type.element.kind !== 'enum' || isText(type.element)) return value
  const name = enumAsName({ code: code`$item`, type: type.element }, build)
  return { code: code`${member(value.code, 'map', isNullable(type))}(($item) => ${name.code})`, type }
}

/** A string, empty for null. It is neither escaped nor localised. */
export const toText = (value: Value, { build }: Pick<Scope, 'build'>): Code => textValue(value, build).code

/** As `s:property` prints: by the property's converter, else with fractions and dates in the locale's form. */
export function toDisplayText(original: Value, scope: Pick<Scope, 'build'>): Code {
  const custom = convertedText(original, scope.build)
  if (custom) return custom
  const value = asPrimitive(original)
  const { type } = value
  const follows = isOpen(type) || ['number', 'decimal', 'date', 'localDate'].includes(type.kind)
  if (!follows || isInteger(type)) return toText(value, scope)
  useLocale(scope.build)
  return runtimeCall(
    type.kind === 'number' || type.kind === 'decimal' ? 'displayNumber' : 'displayText',
    stringType,
    code`context`,
    value,
  ).code
}

/** Constants and values as one string. */
export function concatenate(parts: readonly (string | Value)[], scope: Pick<Scope, 'build'>): Code {
  const texts = parts.map((part) => (typeof part === 'string' ? code`${part}` : toText(part, scope)))
  return texts.length > 1 ? code`(${join(texts, code` + `)})` : (texts[0] ?? code`''`)
}

/** Null is 0, and text that is no number is `NaN`. */
export function numberValue(original: Value): Value {
  const value = asPrimitive(original)
  if (isSurely(value, 'number')) return value
  const known = constantOf(value)
  if (known !== undefined && Number.isFinite(Number(known))) {
    return constant(Number(known), `${known}`.includes('.') ? doubleType : undefined)
  }
  return runtimeCall('numberOf', isInteger(value.type) ? intType : doubleType, value)
}

/** By OGNL's rules: of strings only "true" is true, of numbers all but 0, and any object is. */
export function truthValue(value: Value): Value {
  if (isSurely(value, 'boolean')) return value
  if (constantOf(value) === null) return constant(false)
  if (value.type.kind === 'enum' && asPrimitive(value) === value) return runtimeCall('isPresent', booleanType, value)
  return runtimeCall('isTrue', booleanType, value.type.kind === 'decimal' ? numberValue(value) : value)
}

export const truthOf = (value: Value): Code => truthValue(value).code

export const negated = (value: Value): Value => compound(code`!${truthValue(value).code}`, booleanType)

export function enumMember(members: readonly EnumMember[], wanted: unknown): EnumMember | undefined {
  return members.find(({ name }) => name === wanted) ?? members.find(({ value }) => value === wanted)
}

/** The value for a parameter or a field of that type. */
export function coerce(value: Value, type: TypeFact, scope: Pick<Scope, 'build'>): Code {
  if (type.isRefined) return refine(coerce(value, { ...type, isRefined: false }, scope), type)
  if (type.kind === 'unknown') return value.code
  if (type.kind === 'nothing') return type.allowsUndefined ? code`undefined` : code`null`
  const isTaken = (!value.type.allowsNull || type.allowsNull) && (!value.type.allowsUndefined || type.allowsUndefined)
  if (isTaken && fits(value.type, type, scope.build)) return operand(value)
  if (!isNullable(type)) return converted(value, type, scope)
  const none = type.allowsNull ? code`null` : code`undefined`
  if (constantOf(value) === null) return none
  if (!isNullable(value.type)) return converted(value, type, scope)
  const present = { code: code`$value`, type: { ...value.type, allowsNull: false, allowsUndefined: false } }
  const conversion = coerce(present, type, scope)
  const result =
    conversion === present.code ? value : runtimeCall('ifPresent', type, value, code`($value) => ${conversion}`)
  return code`(${result.code} ?? ${none})`
}

function fits(source: TypeFact, target: TypeFact, build: Build): boolean {
  if (source.kind === 'unknown' || source.kind === 'nothing') return false
  if (target.kind === 'string') return isText(source)
  if (target.kind === 'number') return source.kind === 'number' && (isInteger(source) || !isInteger(target))
  if (target.kind === 'boolean') return source.kind === 'boolean'
  if (target.kind === 'union') return target.options.some((option) => fits(source, option, build))
  if (source.kind === 'array' && target.kind === 'array') {
    const keepsNulls = !isNullable(source.element) || target.element.kind === 'unknown'
    const holds = target.element.kind === 'unknown' || fits(source.element, target.element, build)
    return keepsNulls && holds && (target.readonly || !source.readonly)
  }
  return source.kind === target.kind && build.classes.isAssignable(source, target)
}

function converted(value: Value, type: TypeFact, scope: Pick<Scope, 'build'>): Code {
  switch (type.kind) {
    case 'string':
    case 'decimal':
      return toText(value, scope)
    case 'number': {
      const number = numberValue(value)
      return isInteger(type) && !isInteger(number.type) ? code`Math.trunc(${bare(number)})` : operand(number)
    }
    case 'boolean':
      return truthOf(value)
    case 'bigint':
      return runtimeCall('bigintOf', type, value).code
    case 'date':
    case 'localDate':
      return runtimeCall('dateOf', type, value).code
    case 'enum': {
      const chosen = enumMember(type.members, constantOf(value))
      if (chosen) return chosen.code
      const entries = type.members.map((each) => code`[${each.name}, ${each.code}]`)
      const values = enumTable(scope.build, 'values', entries, code`string, ${type.spelling}`)
      return code`(${values}.get(${toText(value, scope)}) as ${spell(type)})`
    }
    case 'array':
    case 'set':
    case 'iterable': {
      const { items, element } = iterationOf(value)
      const item = coerce({ code: code`$item`, type: element }, type.element, scope)
      const copy = code`${items}.map(($item) => ${item})`
      return code`(${type.kind === 'set' ? code`new Set(${copy})` : copy} as ${type.spelling})`
    }
    default:
      return value.type.kind === 'unknown'
        ? code`(${value.code} as ${spell(type)})`
        : code`(${value.code} as unknown as ${spell(type)})`
  }
}

/** The value as text for a place that is not HTML. */
export function toUnescapedText(value: Value, scope: Scope): Code {
  const text = toText(value, scope)
  return value.type.kind === 'markup' ? code`${runtime('unescapeHtml')}(${text})` : text
}
