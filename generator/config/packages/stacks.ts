import { builtInPosition } from '../../defaults/packages.js'
import { chainTooLong, stackCycle, stackTooLarge, unknownInterceptor } from '../../diagnostics/catalogue/packages.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import type { Definition, InterceptorReference, StackDeclaration } from '../declarations.js'
import { longestForwardChain } from '../limits.js'
import type { InterceptorConfig } from '../model.js'
import { lookup, type PackageNames, type Resolution, type Stack } from './package.js'
import { instantiate, overrideParams } from './stack-params.js'

// Each level of stacks can double the count, so a few lines could otherwise exhaust memory.
const maxInterceptors = 1000

/**
 * Adds a package's own stacks to its names. A stack sees what is defined before it, so one called `defaultStack` can
 * contain the inherited one. Unlike in Struts, it may also name a stack further down.
 */
export function defineStacks(
  interceptors: Map<string, Definition | Stack>,
  names: PackageNames,
  resolution: Resolution,
): void {
  const { stacks } = names.declaration
  const byName = new Map(stacks.map((stack) => [stack.name.text, stack]))
  const done = new Set<StackDeclaration>()

  function define(stack: StackDeclaration, outer: readonly Located[]): void {
    done.add(stack)
    const path = [...outer, stack.name]
    const members = stack.references.flatMap((reference) => {
      const { text, position } = reference.name
      const later = interceptors.has(text) ? undefined : byName.get(text)
      if (later && done.has(later)) {
        resolution.report(stackCycle(position, [...path.slice(path.indexOf(later.name)), reference.name]))
        return []
      }
      if (later && path.length > longestForwardChain) {
        resolution.report(chainTooLong(position, 'stacks', longestForwardChain))
        return []
      }
      if (later) define(later, path)
      return follow(reference, names, resolution, [stack.name])
    })
    const isTooLarge = members.length > maxInterceptors
    if (isTooLarge) resolution.report(stackTooLarge(stack.name.position, stack.name.text, maxInterceptors))
    interceptors.set(stack.name.text, { interceptors: isTooLarge ? [] : members })
  }

  for (const stack of stacks) if (!done.has(stack)) define(stack, [])
}

/** The interceptors that a reference stands for. `within` is the action or stack that holds it, for the trail. */
export function follow(
  reference: InterceptorReference,
  names: PackageNames,
  resolution: Resolution,
  within: readonly Located[] = [],
): readonly InterceptorConfig[] {
  const { name } = reference
  const target = names.interceptors.get(name.text)
  if (!target) {
    if (names.isIncomplete) return []
    const { declaration } = names
    const found = lookup(resolution, name.text, names.interceptors.keys(), (other) => [
      ...other.interceptors,
      ...other.stacks,
    ])
    const trail = [{ text: declaration.name, position: declaration.position }, ...within]
    resolution.report(unknownInterceptor(name.position, name.text, declaration.name, { ...found, trail }))
    return []
  }
  if ('implementation' in target) return [instantiate(target, reference.params, name.position)]
  const members = target.interceptors.map((member) => ({
    ...member,
    stacks: [name, ...member.stacks],
    position: member.position === builtInPosition ? name.position : member.position,
  }))
  return overrideParams(members, reference, names, resolution.report)
}
