import { code } from '../../templates/code.js'
import { fingerprint } from '../../templates/fingerprint.js'
import type { UnportedMember } from '../classes/facts.js'
import { beanAwaitsPorting } from '../diagnostics/catalogue/migrate.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { type Build, premise } from '../link/build.js'
import { labelOf } from './definition.js'
import type { Plan } from './plan.js'
import { productOf } from './product.js'

const causes = new WeakMap<Diagnostic, readonly UnportedMember[]>()

/** The members that keep a bean from being made, if that is what a fault is about. */
export const unportedCauses = (fault: Diagnostic): readonly UnportedMember[] | undefined => causes.get(fault)

const unfinishedClasses = premise(({ classes }) => new Set(classes.unported().map(({ owner }) => owner)))

/**
 * Gives a bean a fault if making or stopping it would run what is not ported, so that the server still starts. For the
 * same reason, an error in wiring a class that is not fully ported fails only the requests that need it.
 */
export function holdBackUnported(build: Build, plan: Plan): void {
  if (unfinishedClasses(build).size === 0) return
  const { definition, needs } = plan
  const label = labelOf(definition)
  const members = unportedInLife(build, plan)
  if (members[0]) {
    const fault = beanAwaitsPorting(
      members[0].position,
      label,
      `${members.map(({ name }) => name).join(' and ')} would have to run.`,
    )
    causes.set(fault, members)
    needs.problems.splice(0, needs.problems.length, fault)
    return
  }
  let owner = plan.class
  while (owner && !unfinishedClasses(build).has(owner.qualifiedName)) owner = owner.base
  for (const [index, problem] of needs.problems.entries()) {
    if (owner && problem.severity === 'error')
      needs.problems[index] = beanAwaitsPorting(problem, label, problem.message)
  }
}

function unportedInLife(build: Build, { definition, class: made, injections, init, destroy }: Plan): UnportedMember[] {
  const product = productOf(build, definition)
  if ('fault' in product) return []
  const factory = product.factory && productOf(build, product.factory)
  const maker = product.maker ?? (factory && !('fault' in factory) ? factory.class : undefined)
  const params = definition.use?.configure?.(code`instance`)
  const called = [
    ...injections.map(({ property }) => property.setter ?? property.name),
    ...[...(params ? fingerprint(params) : '').matchAll(/\binstance\.([\w$]+)/g)].map(([, name = '']) => name),
    ...[...init, ...destroy].map(({ name }) => name),
  ]
  const { classes } = build
  return [
    ...new Set([
      ...(maker ? classes.unportedBehind(maker, product.method?.name ?? 'constructor') : []),
      ...(made ? called.flatMap((name) => classes.unportedBehind(made, name)) : []),
    ]),
  ]
}
