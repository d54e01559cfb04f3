import type { TypeFact } from '../classes/facts.js'
import type { Build } from '../link/build.js'
import { useSessions } from '../sessions/feature.js'
import { allowInSession } from '../sessions/stored-classes.js'
import { graphOf } from './graph.js'
import type { Plan } from './plan.js'

/** The object type that a field holds, alone or in a collection. */
export function heldShapeId(type: TypeFact, depth = 0): string | undefined {
  const inner = 'element' in type ? type.element : 'key' in type ? type.value : undefined
  if (inner) return depth < 4 ? heldShapeId(inner, depth + 1) : undefined
  return type.kind === 'object' ? type.shape.id : undefined
}

/** A prototype that needs nothing, such as a form's model, belongs to the bean that holds it. */
const isPlainData = ({ scope, needs }: Plan): boolean =>
  scope === 'prototype' && needs.dependencies.length + needs.builtInTypes.length === 0

/** The fields of a session bean that are its own data: not functions, and not the services that were injected. */
export function sessionFields(build: Build, { class: facts, needs }: Plan): string[] {
  const services = needs.dependencies.filter(({ target }) => !isPlainData(graphOf(build).beanOf(target).plan))
  const injected = new Set(
    [...needs.builtInTypes, ...services.map(({ type }) => type)].flatMap((type) => heldShapeId(type) ?? []),
  )
  const isData = (type: TypeFact): boolean => type.kind !== 'function' && !injected.has(heldShapeId(type) ?? '')
  const fields = [...(facts?.fields ?? [])].filter(([, type]) => isData(type))
  useSessions(build)
  for (const [, type] of fields) allowInSession(build, type)
  return fields.map(([name]) => name)
}
