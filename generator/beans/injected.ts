import type { ClassFacts, PropertyFact, TypeFact } from '../classes/facts.js'
import { builtInId } from '../config/built-in-id.js'
import { type Build, perBuild, premise } from '../link/build.js'
import { beansOfClass, declaredCandidates, defaultAutowiring } from './candidates.js'
import { type Autowiring, type Definition, type Recipe, scopeOf } from './definition.js'
import { effectiveAutowiring, injectionMarkOf, isAutowirable } from './properties.js'
import { registryOf } from './registry.js'
import { heldShapeId } from './session-state.js'

/** What the interceptors of any action may set, since a class is bound alike under every stack. */
const setByInterceptors = premise(({ config }) => {
  const ids = new Set(config.actions.flatMap(({ interceptors }) => interceptors.map(builtInId)))
  const modes: Autowiring[] = ids.has('autowiring') || ids.has('sessionAutowiring') ? ['name', 'type'] : []
  if (ids.has('component')) modes.push('type')
  const references = config.actions.flatMap(({ externalRefs }) => externalRefs ?? [])
  return { modes, names: new Set(references.map(({ property }) => property.text)) }
})

const actionClasses = perBuild(({ routes }) => new Set(routes.all().map((route) => route.class)))

const isAction = (build: Build, owner: ClassFacts): boolean => build.memory.ask(() => actionClasses(build).has(owner))

/** The beans that a value holds. `seen` guards against a named list that holds itself. */
function beansIn(build: Build, recipe: Recipe, seen = new Set<Recipe>()): Definition[] {
  if (seen.has(recipe)) return []
  seen.add(recipe)
  if (recipe.kind === 'list') return recipe.items.flatMap((item) => beansIn(build, item, seen))
  if (recipe.kind === 'map') return recipe.entries.flat().flatMap((item) => beansIn(build, item, seen))
  const bean =
    recipe.kind === 'ref' ? registryOf(build).named(recipe.text) : recipe.kind === 'bean' && recipe.definition
  if (!bean) return []
  return bean.value ? beansIn(build, bean.value, seen) : [bean]
}

/** What the bean files give to the property, in any bean of the class. */
function valuesOf(build: Build, owner: ClassFacts, name: string): Recipe[] {
  return beansOfClass(build, owner).flatMap(({ properties = [] }) =>
    properties.filter((one) => one.name.text.toLowerCase() === name.toLowerCase()).map(({ value }) => value),
  )
}

/** Only for actions: a request reaches any other bean through an injected property, which is closed already. */
export function configures(build: Build, owner: ClassFacts, name: string): boolean {
  const property = owner.shape.properties.get(name)
  if (!property || property.paramDepth !== undefined || !isAction(build, owner)) return false
  return (
    injectionMarkOf(property) !== undefined ||
    valuesOf(build, owner, name).length > 0 ||
    isAutowired(build, owner, property)
  )
}

/** It reports nothing, and errs towards yes. A model that the application constructs itself has nothing injected. */
export function injects(build: Build, owner: ClassFacts, name: string): boolean {
  const property = owner.shape.properties.get(name)
  if (!property) return false
  if (injectionMarkOf(property)?.name === 'Autowired') return true
  if (!isAction(build, owner) && beansOfClass(build, owner).length === 0) return false
  if (comesFromConstructor(build, owner, property)) return true
  const held = valuesOf(build, owner, name).flatMap((value) => beansIn(build, value))
  // A `Param` may start as an inner bean or a prototype, which no other request sees.
  if (property.paramDepth !== undefined)
    return held.some((bean) => bean.names.length > 0 && scopeOf(bean) !== 'prototype')
  if (held.length > 0) return true
  const named: Recipe = { kind: 'ref', text: name, position: property.position }
  const isPlainValue = registryOf(build).named(name) !== undefined && beansIn(build, named).length === 0
  return !isPlainValue && isAutowired(build, owner, property)
}

function isAutowired(build: Build, owner: ClassFacts, property: PropertyFact): boolean {
  const modes = beansOfClass(build, owner).map(({ autowiring }) => autowiring ?? 'no')
  if (isAction(build, owner)) {
    if (setByInterceptors(build).names.has(property.name)) return true
    modes.push(defaultAutowiring(build), ...setByInterceptors(build).modes)
  }
  const uses = (mode: Autowiring): boolean => modes.some((one) => effectiveAutowiring(one, owner.shape) === mode)
  const isFound =
    (uses('name') && registryOf(build).named(property.name) !== undefined) ||
    (uses('type') && isAutowirable(property) && hasDeclaredBean(build, property.type))
  return isFound && isAutowirable(property)
}

const hasDeclaredBean = (build: Build, type: TypeFact): boolean =>
  declaredCandidates(build, 'element' in type ? type.element : type).length > 0

/** Which parameter ends up in which property is not known, so one of the same type counts, unless it is a `Param`. */
function comesFromConstructor(build: Build, owner: ClassFacts, property: PropertyFact): boolean {
  const injected = owner.constructorParameters.filter(
    ({ hasDefault, type }) => !hasDefault || hasDeclaredBean(build, type),
  )
  return injected.some(({ name, type }) => {
    const id = heldShapeId(type)
    return (
      id !== undefined &&
      id === heldShapeId(property.type) &&
      (name === property.name || property.paramDepth === undefined)
    )
  })
}
