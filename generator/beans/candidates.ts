import type { ClassFacts, Shape, TypeFact } from '../classes/facts.js'
import { invalidBean } from '../diagnostics/catalogue/beans.js'
import { type Build, perBuild } from '../link/build.js'
import { usualCallbacks } from './components.js'
import { type Autowiring, autowiringNamed, type Definition } from './definition.js'
import { productOf } from './product.js'
import { registryOf } from './registry.js'

/** How a class that no bean describes gets its properties. */
export const defaultAutowiring = perBuild(({ config, report }): Autowiring => {
  const constant = config.constants.get('struts.objectFactory.spring.autoWire')
  const mode = autowiringNamed(constant?.text || 'name')
  if (constant && !mode) {
    const message = `"${constant.text}" is not a way of autowiring.`
    report(invalidBean(constant.position, message, 'Use name, type, constructor, auto or no.'))
  }
  return mode ?? 'name'
})

const undeclared = perBuild(() => new Map<ClassFacts, Definition>())

/** The bean that a class is when nothing declares it: one for the whole application. */
export function classDefinition(build: Build, facts: ClassFacts): Definition {
  const definition = undeclared(build).get(facts) ?? {
    names: [],
    position: facts.position,
    class: facts,
    autowiring: defaultAutowiring(build),
    ...usualCallbacks(facts),
  }
  undeclared(build).set(facts, definition)
  return definition
}

/** Beans of the application's classes are found through the class hierarchy; the few others are tried in turn. */
const index = perBuild((build) => {
  const own = new Set(build.classes.names())
  const byClass = new Map<ClassFacts, Definition[]>()
  const others: { definition: Definition; type: TypeFact }[] = []
  const ranks = new Map<Definition, number>()
  for (const definition of registryOf(build).all()) {
    const product = productOf(build, definition)
    if ('fault' in product) continue
    ranks.set(definition, ranks.size)
    if (!product.class || !own.has(product.class.qualifiedName)) others.push({ definition, type: product.type })
    else if (byClass.has(product.class)) byClass.get(product.class)?.push(definition)
    else byClass.set(product.class, [definition])
  }
  return { byClass, others, ranks }
})

/** The declared beans of this very class. */
export const beansOfClass = (build: Build, facts: ClassFacts): readonly Definition[] =>
  index(build).byClass.get(facts) ?? []

/** The shape of a type that a bean can have. */
export function beanShapeOf(type: TypeFact): Shape | undefined {
  return type.kind === 'object' && type.shape.name !== 'object' ? type.shape : undefined
}

/** The declared beans of a type, in the order of their declaration. */
export function declaredCandidates(build: Build, type: TypeFact): Definition[] {
  const { byClass, others, ranks } = index(build)
  if (ranks.size === 0 || !beanShapeOf(type)) return []
  return [
    ...build.classes.subtypesOf(type).flatMap((facts) => byClass.get(facts) ?? []),
    ...others.filter((other) => build.classes.isSubtype(other.type, type)).map(({ definition }) => definition),
  ]
    .filter(({ isHidden }) => !isHidden)
    .sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0))
}

/** The class itself if it can be constructed, else whatever implements it. */
export function classCandidates(build: Build, type: TypeFact): Definition[] {
  const shape = beanShapeOf(type)
  if (!shape) return []
  const isConcrete = shape.origin === 'application' && shape.class && !shape.class.isAbstract
  const classes = isConcrete ? [shape.class] : build.classes.subtypesOf(type).filter(({ isAbstract }) => !isAbstract)
  return classes.map((facts) => classDefinition(build, facts))
}
