import { type Code, code, runtime } from '../../../templates/code.js'
import { isNullable, nonNullable, orUndefined } from '../../classes/types.js'
import type { Diagnostic, Position } from '../../diagnostics/diagnostic.js'
import type { Scope, Value } from '../scope.js'
import type { Expression, Language } from '../tree.js'
import { absent, bare, runtimeCall } from '../values.js'

/**
 * One expression on its way to code.
 *
 * In OGNL a step from null abandons the whole expression, which then is null: `nobody.age != 5` is not true. Where
 * that cannot be told from a null that is merely handed on, as in a lone path, the code has `?.`. Elsewhere it has
 * `present(...)`, and the whole is wrapped in `attempt`.
 */
export interface Compilation {
  readonly scope: Scope
  readonly language: Language
  /** Of the whole expression. */
  readonly position: Position
  /** Whether a step from null may just give null. */
  readonly isLenient: boolean
  /** `#this`, inside a projection or a selection. */
  readonly item: Value | undefined
  readonly outcome: { mayBeAbandoned: boolean }
  compile(node: Expression, compilation: Compilation): Value
}

/** For the operand of an operator or a call. */
export const strictly = (compilation: Compilation): Compilation =>
  compilation.language === 'ognl' && compilation.isLenient ? { ...compilation, isLenient: false } : compilation

export function compileOperand(node: Expression, compilation: Compilation): Value {
  return compilation.compile(node, strictly(compilation))
}

export const compileOperands = (nodes: readonly Expression[], compilation: Compilation): Value[] =>
  nodes.map((node) => compileOperand(node, compilation))

/** Marks a value whose code may abandon the expression. */
export function abandoning(value: Value, { outcome }: Compilation): Value {
  outcome.mayBeAbandoned = true
  return value
}

export function required(value: Value, compilation: Compilation): Value {
  return isNullable(value.type)
    ? abandoning(runtimeCall('present', nonNullable(value.type), value), compilation)
    : value
}

/** The target of a step, with null ruled out unless null may be handed on. */
export const receiver = (target: Value, compilation: Compilation): Value =>
  compilation.isLenient ? target : required(target, compilation)

/** A step that `?.` cannot express. */
export function stepFrom(target: Value, compilation: Compilation, step: (present: Value) => Value): Value {
  const self = receiver(target, compilation)
  if (!isNullable(self.type)) return step(self)
  const result = step({ code: code`$self`, type: nonNullable(self.type) })
  if (result === absent) return absent
  return runtimeCall('ifPresent', orUndefined(result.type), self, code`($self) => ${bare(result)}`)
}

/** A step that is written as a member, with `?.` if it needs one. */
export function memberStep(
  target: Value,
  compilation: Compilation,
  type: Value['type'],
  step: (target: Code, optional: boolean) => Code,
): Value {
  const self = receiver(target, compilation)
  const optional = isNullable(self.type)
  return { code: step(self.code, optional), type: optional ? orUndefined(type) : type }
}

/** Reports a name that resolves to nothing. */
export function unresolved(diagnostic: Diagnostic, { scope }: Compilation): Value {
  scope.build.report(diagnostic)
  return absent
}

export function completed(value: Value, { outcome }: Compilation): Value {
  if (!outcome.mayBeAbandoned || value === absent) return value
  return { code: code`${runtime('attempt')}(() => ${bare(value)})`, type: orUndefined(value.type) }
}

/** A view's scope notes what is read from it, so the other members are inherited, not copied. */
export const withStack = (scope: Scope, stack: readonly Value[]): Scope =>
  Object.create(scope, { stack: { value: stack } })
