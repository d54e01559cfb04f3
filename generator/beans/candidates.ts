import type { ClassFacts, Shape, TypeFact } from '../classes/facts.js'
import { invalidBean } from '../diagnostics/catalogue/beans.js'
import { type Build, perBuild, perKey } from '../link/build.js'
import { sameItems } from '../memory/alike.js'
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

/** The bean that a class is when nothing declares it: one for the whole application. */
export const classDefinition = perKey(
  (build, facts: ClassFacts): Definition => ({
    names: [],
    position: facts.position,
    class: facts,
    autowiring: defaultAutowiring(build),
    ...usualCallbacks(facts),
  }),
)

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
  build.memory.ask(() => index(build).byClass.get(facts) ?? [], sameItems)

/** The shape of a type that a bean can have. */
export function beanShapeOf(type: TypeFact): Shape | undefined {
  return type.kind === 'object' && type.shape.name !== 'object' ? type.shape : undefined
}

/** The declared beans of a type, in the order of their declaration. */
export const declaredCandidates = (build: Build, type: TypeFact): Definition[] =>
  build.memory.ask(() => findDeclared(build, type), sameItems)

function findDeclared(build: Build, type: TypeFact): Definition[] {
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
