import type { ClassFacts, PropertyFact, Shape, TypeFact } from '../classes/facts.js'
import { unbindableParam } from '../diagnostics/catalogue/binding.js'
import { type Build, perBuild, perBuildLedger, perKey } from '../link/build.js'
import type { BindableObject } from './bindable.js'
import { whyOffLimits } from './exposure.js'
import { companionsOf, type DepthOf, fieldsOf, holdsFiles, isScalar } from './tree.js'

const known = perBuildLedger<string, BindableObject>()

const needsMarks = perBuild(({ config }) => config.constants.flag('struts.parameters.requireAnnotations', true))

function rootOf(build: Build, type: TypeFact, shape: Shape, role: string, depthOf: DepthOf): BindableObject {
  const id = `${role}\0${shape.id}`
  const root = known(build).get(id) ?? { shape, spelling: type.spelling, fields: fieldsOf(build, shape, depthOf) }
  known(build).set(id, root)
  return root
}

/** What a request may set on an action. A `Param` that is not in it is reported. */
export const bindableParameters = perKey((build, action: ClassFacts): BindableObject => {
  const { constants } = build.config
  const opensValues = constants.flag('struts.parameters.requireAnnotations.transitionMode', false)
  const root = rootOf(build, action.type, action.shape, 'action', (property) => {
    const { name, paramDepth, writable, type } = property
    if (paramDepth !== undefined) return needsMarks(build) ? paramDepth : Infinity
    // A bean, given to the constructor.
    if (action.constructorParameters.some((parameter) => parameter.name === name)) return undefined
    if (!needsMarks(build))
      return writable || (name === 'model' && action.roles.has('ModelDriven')) ? Infinity : undefined
    return writable && (opensValues || holdsFiles(type)) ? 0 : undefined
  })
  checkMarks(build, root)
  return root
})

/** All of a model's data is open, unless it marks some of it: then only that is. */
export function bindableModel(build: Build, type: TypeFact): BindableObject | undefined {
  if (type.kind !== 'object') return undefined
  const hasMarks =
    needsMarks(build) && [...type.shape.properties.values()].some(({ paramDepth }) => paramDepth !== undefined)
  return rootOf(build, type, type.shape, 'model', ({ paramDepth, writable, type }) =>
    writable && paramDepth === undefined && (!hasMarks || holdsFiles(type)) ? Infinity : paramDepth,
  )
}

/** The named properties, marked or not: the configuration that names them has opened them. */
export function bindableByName(build: Build, type: TypeFact, names: readonly string[]): BindableObject | undefined {
  if (type.kind !== 'object') return undefined
  return rootOf(build, type, type.shape, `named ${names}`, ({ name }) => (names.includes(name) ? Infinity : undefined))
}

function checkMarks(build: Build, { shape, fields }: BindableObject): void {
  const settable = new Set(fields.map(({ property }) => property.name))
  for (const property of shape.properties.values()) {
    if (property.paramDepth === undefined || settable.has(property.name)) continue
    // Migrated code marks them, since Struts sets them as parameters. They are set with their file.
    const companions = [...shape.properties.values()].flatMap((other) => companionsOf(shape, other))
    if (companions.some((companion) => companion.property.name === property.name)) continue
    build.report(unbindableParam(property.position, shape.name, property.name, whyUnbindable(build, shape, property)))
  }
}

function whyUnbindable(build: Build, shape: Shape, property: PropertyFact): string {
  const { type, writable, paramDepth } = property
  const offLimits = whyOffLimits(build, shape, property)
  if (offLimits) return offLimits
  if (!writable && (isScalar(type) || ('readonly' in type && type.readonly))) return 'it is read-only'
  if (paramDepth !== Infinity) return `nothing within a depth of ${paramDepth} can be made from text`
  if (type.kind === 'object') return `${type.shape.name} has no public, writable data that can be made from text`
  return 'its type cannot be made from text'
}
