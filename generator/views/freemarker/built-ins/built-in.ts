import { type Code, code, list, runtime } from '../../../../templates/code.js'
import type { TypeFact } from '../../../classes/facts.js'
import { booleanType, doubleType, intType } from '../../../classes/types.js'
import type { Value } from '../../../expressions/scope.js'
import type { Evaluation } from '../evaluation.js'
import type { TermOf } from '../syntax/tree.js'

/** One use of a built-in. */
export interface Use {
  readonly term: TermOf<'builtIn'>
  readonly at: Evaluation
  /** What stands before the `?`. */
  target(): Value
  /** The target as a string. */
  text(): Code
  /** An argument as a string, if it is there. */
  textAt(index: number): Code | undefined
  numberAt(index: number): Code | undefined
}

export interface BuiltIn {
  /** The least and the most arguments that it takes. */
  readonly arity: readonly [number, number]
  /** It has an answer for a missing target. */
  readonly takesMissing?: boolean
  compile(use: Use): Value
}

export type BuiltIns = Readonly<Record<string, BuiltIn>>

export const builtIn = (least: number, most: number, compile: BuiltIn['compile']): BuiltIn => ({
  arity: [least, most],
  compile,
})

export const typed = (type: TypeFact, value: Code): Value => ({ code: value, type })
export const asBoolean = (value: Code): Value => typed(booleanType, value)
export const asInteger = (value: Code): Value => typed(intType, value)
export const asDouble = (value: Code): Value => typed(doubleType, value)

/** A call of the runtime, without the arguments at the end that are absent. */
export function runtimeCode(name: string, ...values: readonly (Code | undefined)[]): Code {
  return code`${runtime(name)}(${list(values.filter((value) => value !== undefined))})`
}
