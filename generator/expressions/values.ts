import { type Code, code, type Literal, list, literal, runtime } from '../../templates/code.js'
import type { TypeFact } from '../classes/facts.js'
import { booleanType, doubleType, intType, isNullable, stringType } from '../classes/types.js'
import { unbracketed } from './brackets.js'
import type { Value } from './scope.js'
import { bigintType, nothingType } from './types.js'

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

export const asString = (text: Code): Value => ({ code: text, type: stringType })

/** A value whose code has an operator in it. */
export const compound = (source: Code, type: TypeFact): Value => ({ code: code`(${source})`, type })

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
export const runtimeCall = (name: string, type: TypeFact, ...args: readonly Argument[]): Value => ({
  code: code`${runtime(name)}(${argumentList(args)})`,
  type,
})

export const isSurely = ({ type }: Value, kind: TypeFact['kind']): boolean => type.kind === kind && !isNullable(type)
