import { awaited, type Code, code, join, runtime } from '../../templates/code.js'
import { isNullable } from '../classes/types.js'
import type { Value } from '../expressions/scope.js'
import type { Chain, Step } from '../link/chain.js'
import { type Bindable, type BindableObject, bindsAny } from './bindable.js'
import { binderOf } from './emit/binders.js'
import { bindableModel, bindableParameters } from './parameters.js'

/** An object that a request's parameters go to. */
export interface Target {
  readonly value: Value
  readonly members: BindableObject
}

/** A step that binds, and whether a value can fail to convert in it. */
export interface BindingStep extends Step {
  readonly rejects: boolean
}

export const rejectsInput = (step: Step): boolean => 'rejects' in step && step.rejects === true

/** The model, which is asked first, and the action; of those, the ones in which anything can be set. */
export function bindingTargets({ build, route, action, model }: Chain): Target[] {
  if (route.class.roles.has('NoParameters')) return []
  return withMembers([
    [model, model && bindableModel(build, model.type)],
    [action, bindableParameters(build, route.class)],
  ])
}

export function withMembers(
  candidates: readonly (readonly [Value | undefined, BindableObject | undefined])[],
): Target[] {
  return candidates.flatMap(([value, members]) => (value && members?.fields.length ? [{ value, members }] : []))
}

export const targetsBind = (targets: readonly Target[], test: (node: Bindable) => boolean): boolean =>
  targets.some(({ members }) => bindsAny(members, test))

/** One `Binder` of the action for all the targets. */
export function binderFor({ build, action }: Chain, targets: readonly Target[]): Code {
  const [first] = targets
  if (first?.value === action) return binderOf(build, first.members)
  const attempts = targets.map(({ value, members }, index) => {
    const call = code`${binderOf(build, members)}(${index ? code`input.rewind()` : code`input`}, ${value.code})`
    return value !== action && isNullable(value.type)
      ? code`${runtime('bindIfPresent')}(input, ${value.code}, ${binderOf(build, members)})`
      : call
  })
  return code`(input) => ${join(attempts, code` || `)}`
}

/** The statement, and its second pass if a converter has to be waited for. */
export function withAsyncConversions(targets: readonly Target[], statement: Code): Code {
  if (!targetsBind(targets, (node) => node.kind === 'converted' && node.converter.isAsync)) return statement
  return code`
    ${statement}
    if (${awaited(code`${runtime('settleConversions')}(context)`)}) ${statement}
  `
}
