import { awaitedIf, type Code, code, list, member } from '../../../templates/code.js'
import type { ClassFacts, Mark, MethodFact, Signature } from '../../classes/facts.js'
import { isContext } from '../../link/methods.js'
import type { Route } from '../../link/routes.js'

/** The class and its bases, nearest first. */
export function lineage(facts: ClassFacts): ClassFacts[] {
  return facts.base ? [facts, ...lineage(facts.base)] : [facts]
}

/** A method's marks, with those of the methods that it overrides after them. */
export function inheritedMarks(facts: ClassFacts, method: string): Mark[] {
  const marks = lineage(facts).flatMap(({ shape }) => shape.methods.get(method)?.marks ?? [])
  return marks.filter((mark, index) => marks.findIndex(({ name }) => name === mark.name) === index)
}

/** The field of a mark's options object, as in `@Before({ priority: 5 })`. */
export function markOption(mark: Mark, option: string): unknown {
  return Object.entries(mark.arguments[0] ?? {}).find(([name]) => name === option)?.[1]
}

/** `prepareSave` for the prefix `prepare` and the method `save`. The first prefix that names a method wins. */
export function prefixedMethod(route: Route, prefixes: readonly string[]): MethodFact | undefined {
  const suffix = route.methodName.charAt(0).toUpperCase() + route.methodName.slice(1)
  return prefixes.map((prefix) => hookMethod(route.class, prefix + suffix)).find(Boolean)
}

/** The application's method of this name, if it can be called with no more than the context. */
export function hookMethod({ shape }: ClassFacts, name: string): MethodFact | undefined {
  const method = shape.methods.get(name)
  return method && method.origin !== 'gusset' && takesOnlyContext(method) ? method : undefined
}

function takesOnlyContext({ parameters }: Signature): boolean {
  return parameters.every(({ type, optional }, index) => optional || (index === 0 && isContext(type)))
}

/** A call with as many of the arguments as the method declares, awaited if it has to be. */
export function callMethod(target: Code, method: MethodFact, values: readonly Code[]): Code {
  const call = code`${member(target, method.name)}(${list(values.slice(0, method.parameters.length))})`
  return awaitedIf(method.isAsync, call)
}

/** Like an action's method, a hook may take the context. */
export function callHook(method: MethodFact): Code {
  const first = method.parameters[0]?.type
  return callMethod(code`action`, method, first && isContext(first) ? [code`context`] : [])
}

/** A method that counts only on a class which declares the interface that it belongs to. */
export function roleMethod(facts: ClassFacts, role: string, name: string): MethodFact | undefined {
  return facts.roles.has(role) ? facts.shape.methods.get(name) : undefined
}

/** Whether the class is `ValidationAware`, by declaration or by having the methods. */
export function collectsErrors({ shape }: ClassFacts): boolean {
  return ['addActionError', 'addFieldError', 'hasErrors'].every((name) => shape.methods.has(name))
}
