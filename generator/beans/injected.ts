import type { ClassFacts, PropertyFact } from '../classes/facts.js'
import { type Build, perBuild } from '../link/build.js'
import { beansOfClass, declaredCandidates, defaultAutowiring } from './candidates.js'
import type { Autowiring, Recipe } from './definition.js'
import { injectionMarkOf, isAutowirable, settled } from './properties.js'
import { registryOf } from './registry.js'
import { heldShapeId } from './session-state.js'

/** What the interceptors of any action may set, since a class is bound alike under every stack. */
const setByInterceptors = perBuild(({ config }) => {
  const ids = new Set<string>()
  for (const { interceptors } of config.actions) {
    for (const { implementation } of interceptors) if (implementation.kind === 'built-in') ids.add(implementation.id)
  }
  const modes: Autowiring[] = ids.has('autowiring') || ids.has('sessionAutowiring') ? ['name', 'type'] : []
  const references = config.actions.flatMap(({ externalRefs }) => externalRefs ?? [])
  return { modes, names: new Set(references.map(({ property }) => property.text)) }
})

function refersToBean(recipe: Recipe): boolean {
  if (recipe.kind === 'list') return recipe.items.some(refersToBean)
  return recipe.kind === 'map' ? recipe.entries.flat().some(refersToBean) : recipe.kind === 'ref'
}

/** Whether wiring may set a property of any instance of the class. It reports nothing, and errs towards yes. */
export function injects(build: Build, owner: ClassFacts, name: string): boolean {
  const property = owner.shape.properties.get(name)
  if (!property) return false
  const beans = beansOfClass(build, owner)
  const values = beans.flatMap(({ properties = [] }) =>
    properties.filter((one) => one.name.text.toLowerCase() === name.toLowerCase()).map(({ value }) => value),
  )
  const mark = injectionMarkOf(property)
  if (mark?.name === 'Autowired' || comesFromConstructor(owner, property)) return true
  // A `Param` may have its first value from a bean file, unless that is an object that others hold too.
  if (property.paramDepth !== undefined)
    return values.some((value) => refersToBean(value) && !isPrototype(build, value))
  if (mark || values.length > 0) return true
  if (!isAutowirable(property)) return false

  const { modes, names } = setByInterceptors(build)
  const own = [defaultAutowiring(build), ...beans.map(({ autowiring }) => autowiring ?? 'no')]
  const all = [...modes, ...own.map((mode) => settled(mode, owner.shape))]
  const wanted = 'element' in property.type ? property.type.element : property.type
  return (
    names.has(name) ||
    (all.includes('name') && registryOf(build).named(name) !== undefined) ||
    (all.includes('type') && declaredCandidates(build, wanted).length > 0)
  )
}

const isPrototype = (build: Build, value: Recipe): boolean =>
  value.kind === 'ref' && registryOf(build).named(value.text)?.scope?.text === 'prototype'

/** It holds what the constructor must be given. A model's constructor is not wiring's, but a `Param` says which it is. */
function comesFromConstructor(owner: ClassFacts, property: PropertyFact): boolean {
  const id = heldShapeId(property.type)
  if (id === undefined) return false
  return owner.constructorParameters.some(
    ({ name, type }) => heldShapeId(type) === id && (name === property.name || property.paramDepth === undefined),
  )
}
