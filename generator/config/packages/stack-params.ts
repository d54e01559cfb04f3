import { stackParamAddsInterceptor, unknownStackParam } from '../../diagnostics/catalogue/packages.js'
import type { Located, Position, Report } from '../../diagnostics/diagnostic.js'
import { builtInId } from '../built-in-id.js'
import type { Definition, InterceptorReference } from '../declarations.js'
import type { InterceptorConfig, Params } from '../model.js'
import type { PackageNames } from './package.js'

export function instantiate(definition: Definition, params: Params, position: Position): InterceptorConfig {
  const { name, implementation } = definition
  return { name: name.text, implementation, params: new Map([...definition.params, ...params]), stacks: [], position }
}

/**
 * Applies the `interceptor.param` and `stack.interceptor.param` params of a reference to a stack. As in Struts, an
 * interceptor that gets any loses those that the stack gave it, and one that is not in the stack is added to it.
 */
export function overrideParams(
  members: readonly InterceptorConfig[],
  { name: stack, params }: InterceptorReference,
  names: PackageNames,
  report: Report,
): readonly InterceptorConfig[] {
  const all = [...members]
  const overrides = new Map<InterceptorConfig, Map<string, Located>>()
  for (const [key, value] of params) {
    const { candidates, name, param } = parseKey(key, all)
    const definition = names.interceptors.get(name)
    const single = definition && 'implementation' in definition ? definition : undefined
    let targets = candidates.filter((member) => member.name === name)
    if (targets.length === 0 && single) targets = candidates.filter((member) => isSameBuiltIn(member, single))
    if (targets.length === 0 && single && param !== '') {
      report(stackParamAddsInterceptor(value.position, name, stack.text))
      targets = [{ ...instantiate(single, new Map(), value.position), stacks: [stack] }]
      all.push(...targets)
    }
    if (targets.length === 0 || param === '') {
      const meant = candidates.map((member) => `${key.slice(0, key.lastIndexOf(name))}${member.name}.${param}`)
      if (!names.isIncomplete) report(unknownStackParam(value.position, key, stack.text, param === '' ? [] : meant))
      continue
    }
    for (const target of targets) {
      overrides.set(target, (overrides.get(target) ?? new Map(single?.params)).set(param, value))
    }
  }
  return all.map((member) => {
    const overridden = overrides.get(member)
    return overridden ? { ...member, params: overridden, position: stack.position } : member
  })
}

/** Follows the names of inner stacks at the start of a key. What is left is an interceptor's name and a param. */
function parseKey(
  key: string,
  members: readonly InterceptorConfig[],
): { candidates: readonly InterceptorConfig[]; name: string; param: string } {
  // An interceptor's name may have dots of its own.
  const named = members.find(({ name }) => key.startsWith(`${name}.`))?.name
  const name = named ?? key.split('.', 1)[0] ?? ''
  const param = key.slice(name.length + 1)
  const inner = named ? [] : members.filter(({ stacks }) => stacks.some(({ text }) => text === name))
  return inner.length > 0 ? parseKey(param, inner) : { candidates: members, name, param }
}

/** `static-params` is `staticParams`, and `fileUpload` became `actionFileUpload`. */
export function isSameBuiltIn(a: Pick<Definition, 'implementation'>, b: Pick<Definition, 'implementation'>): boolean {
  const [first, second] = [a, b].map((definition) => builtInId(definition)?.replace('actionFileUpload', 'fileUpload'))
  return first !== undefined && first === second
}
