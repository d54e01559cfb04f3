import { awaitedIf, type Code, code, list, member } from '../../templates/code.js'
import type { ClassFacts, MethodFact, Signature } from '../classes/facts.js'
import { isContext } from '../classes/roles.js'
import { capitalised } from '../shared/strings.js'
import type { Route } from './routes.js'

/** `prepareSave` for the prefix `prepare` and the method `save`. The first prefix that names a method wins. */
export function prefixedMethod(route: Route, prefixes: readonly string[]): MethodFact | undefined {
  const suffix = capitalised(route.methodName)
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
