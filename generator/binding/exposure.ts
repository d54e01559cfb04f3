import { beansOfClass, declaredCandidates } from '../beans/candidates.js'
import { heldShapeId } from '../beans/session-state.js'
import type { PropertyFact, Shape, TypeFact } from '../classes/facts.js'
import { isInjectedByRole } from '../interceptors/lifecycle/aware.js'
import { collectsErrors, markOption } from '../interceptors/lifecycle/hooks.js'
import { type Build, perBuild } from '../link/build.js'

const errorLists = new Set(['actionErrors', 'actionMessages', 'fieldErrors'])

export const isUploadedFile = (type: TypeFact): boolean =>
  type.kind === 'object' && type.shape.origin === 'gusset' && type.shape.name === 'UploadedFile'

/** By shape: the classes of actions, and what their constructors take. */
const wiredShapes = perBuild(({ routes }) => {
  const actions = new Set(routes.all().map((route) => route.class))
  const taken = [...actions].flatMap(({ constructorParameters }) => constructorParameters)
  return {
    actions: new Set([...actions].map(({ shape }) => shape.id)),
    services: new Set(taken.map(({ type }) => heldShapeId(type))),
  }
})

/**
 * Whether wiring or an interceptor sets the property. Such a value is neither bound nor written as JSON. What the
 * constructor of a plain data class takes is data, unless it is a bean elsewhere.
 */
export function isInjected(build: Build, { class: owner }: Shape, { name, type }: PropertyFact): boolean {
  if (!owner) return false
  if (isInjectedByRole(owner, name)) return true
  if (!build.wiring.injects(owner, name)) return false
  const { actions, services } = wiredShapes(build)
  const held = heldShapeId(type)
  if (actions.has(owner.shape.id) || (held !== undefined && services.has(held))) return true
  return beansOfClass(build, owner).length > 0 || declaredCandidates(build, type).length > 0
}

/** Why no request may ever set the property, if that is so. */
export function whyOffLimits(build: Build, shape: Shape, property: PropertyFact): string | undefined {
  const { name, origin } = property
  if (name === '__proto__' || name === 'constructor') return 'its name belongs to the language'
  if (origin !== 'application') return 'it belongs to the framework'
  if (errorLists.has(name) && shape.class && collectsErrors(shape.class)) return 'it is a list of errors or messages'
  return isInjected(build, shape, property) ? 'it is injected' : undefined
}

/** An option of the property's `@Json` mark. */
export function jsonOption({ marks }: PropertyFact, option: string): unknown {
  const mark = marks.find(({ name }) => name === 'Json')
  return mark && markOption(mark, option)
}
