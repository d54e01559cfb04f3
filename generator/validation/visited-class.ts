import { type Code, code, nothing } from '../../templates/code.js'
import type { ClassFacts, Shape, TypeFact } from '../classes/facts.js'
import { lineage } from '../classes/inheritance.js'
import { classOfType } from '../classes/types.js'
import { nothingToVisit } from '../diagnostics/catalogue/validation.js'
import type { Value } from '../expressions/scope.js'
import { type Build, perBuild } from '../link/build.js'
import { ownersOf, validationFiles } from './files.js'
import type { Rule } from './rules.js'

/** By the qualified name of a base class; the deepest come last. */
const subclassesWithFiles = perBuild((build) => {
  const lineages = [...validationFiles(build).byOwner.keys()]
    .flatMap((text) => build.classes.find({ text, position: build.config.entry }) ?? [])
    .map(lineage)
    .sort((a, b) => a.length - b.length)
  const subclasses = new Map<string, ClassFacts[]>()
  for (const [facts, ...bases] of lineages) {
    for (const { qualifiedName } of bases) {
      const known = subclasses.get(qualifiedName) ?? []
      known.push(facts as ClassFacts)
      subclasses.set(qualifiedName, known)
    }
  }
  return subclasses
})

/** A visited object may be of a subclass that has files of its own. */
export function visitByClass(
  build: Build,
  rule: Rule,
  { code: object, type }: Value,
  call: (type: TypeFact, shape: Shape) => Code | undefined,
): Code {
  const { byOwner } = validationFiles(build)
  const base = classOfType(type)?.qualifiedName
  const subclasses = (base && subclassesWithFiles(build).get(base)) || []
  const hasFiles = type.kind === 'object' && ownersOf(build, type.shape).some((owner) => byOwner.has(owner))
  if (!hasFiles && subclasses.length === 0 && type.kind !== 'nothing') {
    const file = type.kind === 'object' ? `${type.shape.name}-validation.xml` : 'a class with a validation file'
    build.report(nothingToVisit(rule.position, rule.field?.text ?? '', file))
  }
  if (type.kind !== 'object') return nothing
  return subclasses.reduce(
    (otherwise, facts) => code`
      if (${object} instanceof ${facts.reference}) {
        ${call(facts.type, facts.shape) ?? nothing}
      } else {
        ${otherwise}
      }
    `,
    call(type, type.shape) ?? nothing,
  )
}
