import { type Code, code, type Literal, list, literal, runtime } from '../../templates/code.js'
import { fingerprint } from '../../templates/fingerprint.js'
import type { TypeFact } from '../classes/facts.js'
import {
  booleanType,
  doubleType,
  intType,
  isNullable,
  spell,
  stringType,
  typeOf,
  unknownType,
} from '../classes/types.js'
import { unbracketed } from './brackets.js'
import type { Value } from './scope.js'

type Constant = string | number | bigint | boolean | null

/** What is known of a value beyond its type. */
export interface Traits {
  readonly constant?: Constant

  /** The members of an implicit object such as `#session`, which is not built just to read one of them. */
  member?(name: string): Value | undefined
  entry?(key: Value): Value
  call?(name: string, args: readonly Value[]): Value | undefined
  store?(key: Value, value: Value): Code
  /** All the values of a request parameter, which otherwise stands for its first. */
  readonly items?: Value
}

// By code, so that a value which is copied into a variable leaves its traits behind.
const traits = new WeakMap<Code, Traits>()

export const traitsOf = (value: Value): Traits => traits.get(value.code) ?? {}

export function withTraits(value: Value, known: Traits): Value {
  const own = { ...value.code }
  traits.set(own, known)
  return { code: own, type: value.type }
}

/** The value's code for a place that needs no brackets, such as an argument. */
export const bare = (value: Value): Code => unbracketed(value.code)

/** The value, if it is a literal. */
export const constantOf = (value: Value): Constant | undefined => traitsOf(value).constant

/** A value whose code has an operator in it. */
export const compound = (source: Code, type: TypeFact): Value => ({ code: code`(${source})`, type })

export const nothingType: TypeFact = {
  kind: 'nothing',
  spelling: code`undefined`,
  allowsNull: false,
  allowsUndefined: true,
}
export const bigintType: TypeFact = typeOf({ kind: 'bigint' }, code`bigint`)
export const longType: TypeFact = typeOf({ kind: 'number', width: 'long' }, code`number`)
export const decimalType: TypeFact = typeOf({ kind: 'decimal' }, code`string`)
export const dateType: TypeFact = typeOf({ kind: 'date' }, code`Date`)

export function mapType(key: TypeFact, value: TypeFact): TypeFact {
  return typeOf({ kind: 'map', key, value, readonly: true }, code`ReadonlyMap<${spell(key)}, ${spell(value)}>`)
}

/** Null, and whatever resolves to nothing. */
export const absent: Value = withTraits({ code: code`undefined`, type: nothingType }, { constant: null })

export function constant(value: Constant, type?: TypeFact): Value {
  if (value === null) return absent
  const source = literal(value)
  if (typeof value === 'string' || typeof value === 'boolean') {
    return withTraits({ code: source, type: typeof value === 'string' ? stringType : booleanType }, { constant: value })
  }
  const own = typeof value === 'bigint' ? bigintType : Number.isInteger(value) ? intType : doubleType
  return withTraits({ code: code`(${source})`, type: type ?? own }, { constant: value })
}

/** A literal, for those who may put it beside any operator but a dot. */
export function operand(value: Value): Code {
  const known = constantOf(value)
  return typeof known === 'number' && known >= 0 ? bare(value) : value.code
}

export type Argument = Value | Code | Literal

const isValue = (argument: Argument): argument is Value =>
  typeof argument === 'object' && argument !== null && 'type' in argument

export const argumentList = (args: readonly Argument[]): Code =>
  list(args.map((argument) => (isValue(argument) ? bare(argument) : argument)))

/** A call of one of the runtime's functions. */
export const helper = (name: string, type: TypeFact, ...args: readonly Argument[]): Value => ({
  code: code`${runtime(name)}(${argumentList(args)})`,
  type,
})

export const isInteger = (type: TypeFact): boolean => type.kind === 'number' && type.width !== 'double'
export const isNumeric = ({ kind }: TypeFact): boolean => kind === 'number' || kind === 'bigint' || kind === 'decimal'
/** Only the request can tell what it is. */
export const isOpen = ({ kind }: TypeFact): boolean => kind === 'unknown' || kind === 'union'
export const isSurely = ({ type }: Value, kind: TypeFact['kind']): boolean => type.kind === kind && !isNullable(type)

/** The type that holds a value of any of these. */
export function commonType(types: readonly TypeFact[]): TypeFact {
  const present = types.filter(({ kind }) => kind !== 'nothing')
  const [first] = present
  if (!first) return types.length > 0 ? nothingType : unknownType
  const nullability = {
    allowsNull: types.some((type) => type.allowsNull),
    allowsUndefined: types.some((type) => type.allowsUndefined),
  }
  if (present.every(({ kind }) => kind === 'number')) {
    return { ...(present.every(isInteger) ? longType : doubleType), ...nullability }
  }
  if (present.every(isText)) return { ...stringType, ...nullability }
  const spelling = fingerprint(first.spelling)
  const isUniform = present.every((type) => type.kind === first.kind && fingerprint(type.spelling) === spelling)
  return isUniform && first.kind !== 'enum' ? { ...first, ...nullability } : sameEnum(present, nullability)
}

function sameEnum([first, ...others]: readonly TypeFact[], nullability: object): TypeFact {
  const key = (type: TypeFact): string =>
    type.kind === 'enum' ? fingerprint(list(type.members.map((member) => member.code))) : ''
  if (first?.kind !== 'enum' || others.some((type) => key(type) !== key(first))) return unknownType
  return { ...first, ...nullability }
}

/** A string, or an enum whose values are their own names. */
export const isText = (type: TypeFact): boolean =>
  type.kind === 'string' || (type.kind === 'enum' && type.members.every(({ name, value }) => name === value))

/** For messages. */
export function describeType(type: TypeFact): string {
  if (type.kind === 'object') return type.shape.name
  const noun = type.kind === 'localDate' ? 'date' : type.kind
  return `${/^[aeiou]/.test(noun) ? 'An' : 'A'} ${noun}`
}
