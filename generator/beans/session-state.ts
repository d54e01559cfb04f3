import type { TypeFact } from '../classes/facts.js'
import type { Build } from '../link/build.js'
import { useSessions } from '../sessions/feature.js'
import { allowInSession } from '../sessions/stored-classes.js'
import type { Plan } from './plan.js'

/** The object type that a field holds, alone or in a collection. */
export function heldShapeId(type: TypeFact, depth = 0): string | undefined {
  const inner = 'element' in type ? type.element : 'key' in type ? type.value : undefined
  if (inner) return depth < 4 ? heldShapeId(inner, depth + 1) : undefined
  return type.kind === 'object' ? type.shape.id : undefined
}

/** The fields of a session bean that are its own data: not functions, and not what was injected. */
export function sessionFields(build: Build, { class: facts, needs }: Plan): string[] {
  const injected = new Set(needs.injectedTypes.flatMap((type) => heldShapeId(type) ?? []))
  const isData = (type: TypeFact): boolean => type.kind !== 'function' && !injected.has(heldShapeId(type) ?? '')
  const fields = [...(facts?.fields ?? [])].filter(([, type]) => isData(type))
  useSessions(build)
  for (const [, type] of fields) allowInSession(build, type)
  return fields.map(([name]) => name)
}
