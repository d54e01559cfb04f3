import type { Code } from '../../templates/code.js'
import { displayText } from '../binding/index.js'
import type { PropertyFact, Shape, TypeFact } from '../classes/facts.js'
import { type Build, perBuild } from '../link/build.js'
import type { Value } from './scope.js'

/** Looking for a converter ties a view to one class, so it is done only if there can be one. */
export const hasConverters = perBuild(({ classes }) => classes.mentions(/\bconvertToString\b/))

// By type, which stays with a value when a view holds it in a local.
const origins = new WeakMap<TypeFact, { readonly owner: Shape; readonly property: PropertyFact }>()

/** Notes which property a value was read from, since that decides which converter shows it. */
export function readFrom(value: Value, owner: TypeFact, property: PropertyFact, build: Build): Value {
  if (owner.kind !== 'object' || !hasConverters(build)) return value
  const type = { ...value.type }
  origins.set(type, { owner: owner.shape, property })
  return { code: value.code, type }
}

/** The text that the application's own `TypeConverter` gives the value, if it has one. */
export function convertedText(value: Value, build: Build): Code | undefined {
  const origin = origins.get(value.type)
  return origin && displayText(build, origin.owner, origin.property, value.code)
}
