import type { PropertyFact, Shape, TypeFact } from '../classes/facts.js'
import { markOption } from '../classes/inheritance.js'
import { collectsErrors, isInjectedByRole } from '../classes/roles.js'
import type { Build } from '../link/build.js'

const errorLists = new Set(['actionErrors', 'actionMessages', 'fieldErrors'])

export const isUploadedFile = (type: TypeFact): boolean =>
  type.kind === 'object' && type.shape.origin === 'gusset' && type.shape.name === 'UploadedFile'

/** Whether wiring or an interceptor sets the property. Such a value is neither bound nor written as JSON. */
export function isInjected(build: Build, { class: owner }: Shape, { name }: PropertyFact): boolean {
  return owner !== undefined && (build.wiring.injects(owner, name) || isInjectedByRole(owner, name))
}

/** Why no request may ever set the property, if that is so. */
export function whyOffLimits(build: Build, shape: Shape, property: PropertyFact): string | undefined {
  const { name, origin } = property
  if (name === '__proto__' || name === 'constructor') return 'its name belongs to the language'
  if (origin !== 'application') return 'it belongs to the framework'
  if (errorLists.has(name) && shape.class && collectsErrors(shape.class)) return 'it is a list of errors or messages'
  if (shape.class && build.wiring.configures(shape.class, name)) return 'a bean file or @Value sets it'
  return isInjected(build, shape, property) ? 'it is injected' : undefined
}

/** An option of the property's `@Json` mark. */
export function jsonOption({ marks }: PropertyFact, option: string): unknown {
  const mark = marks.find(({ name }) => name === 'Json')
  return mark && markOption(mark, option)
}
