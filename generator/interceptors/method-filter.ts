import { cached } from '../classes/lazy.js'
import type { Params } from '../config/model.js'
import { wildcardPattern } from '../link/name-pattern.js'
import { listParam } from '../link/params.js'
import type { Route } from '../link/routes.js'

export const methodFilterParams: readonly string[] = ['excludeMethods', 'includeMethods']

/** Thousands of routes share the params of one stack, and a few method names. */
const verdicts = new WeakMap<Params, Map<string, string | undefined>>()

/** Why `excludeMethods` and `includeMethods` rule a route out, if they do. An inclusion beats an exclusion. */
export function filteredOut(params: Params, { methodName, method }: Route): string | undefined {
  const known = cached(verdicts, params, () => new Map<string, string | undefined>())
  return cached(known, `${methodName} ${method.name}`, () => verdict(params, methodName, method.name))
}

function verdict(params: Params, methodName: string, declaredName: string): string | undefined {
  // A method that an unknown handler serves can have any name, so no filter may let it slip past.
  if (methodName === '') return undefined
  const covers = (name: string, candidates: readonly string[]): boolean =>
    listParam(params, name).some((pattern) => candidates.some((each) => wildcardPattern(pattern).regex.test(each)))
  const included = listParam(params, 'includeMethods')

  if (
    included.includes('*') &&
    !included.includes(methodName) &&
    listParam(params, 'excludeMethods').includes(methodName)
  ) {
    return `excludeMethods covers ${methodName}`
  }
  // `save` and `doSave` reach one method, and an interceptor that guards it must guard both.
  const aliases = [methodName, declaredName, declaredName.replace(/^do(\p{Lu})/u, (_, first) => first.toLowerCase())]
  if (covers('includeMethods', aliases)) return undefined
  if (covers('excludeMethods', [methodName])) return `excludeMethods covers ${methodName}`
  return included.length > 0 ? `includeMethods does not cover ${methodName}` : undefined
}
