import type { ClassFacts, MethodFact, TypeFact } from '../classes/facts.js'
import { classOfType, nonNullable } from '../classes/types.js'
import { beanNotPorted, invalidBean, unknownBeanClass, unknownBeanMethod } from '../diagnostics/catalogue/beans.js'
import type { Diagnostic, Located } from '../diagnostics/diagnostic.js'
import { nearest } from '../diagnostics/suggest.js'
import { type Build, perKey } from '../link/build.js'
import { type Definition, labelOf } from './definition.js'
import { registryOf } from './registry.js'

/** What a definition makes, and with what. It can be told without looking at the bean's dependencies. */
export interface Product {
  readonly type: TypeFact
  readonly class: ClassFacts | undefined
  /** The class that is constructed, or whose static method is called. */
  readonly maker?: ClassFacts | undefined
  readonly factory?: Definition | undefined
  readonly method?: MethodFact
}

/** Worded only if a route needs the bean, since a suggestion takes a search. */
export interface NoProduct {
  readonly fault: () => Diagnostic
}

export const productOf: (build: Build, definition: Definition) => Product | NoProduct = perKey(
  (build, definition, offer) => {
    const circular = `The bean "${labelOf(definition)}" is its own factory.`
    offer({ fault: () => invalidBean(definition.position, circular, 'Name another factory-bean.') })
    return findProduct(build, definition)
  },
)

export function classOfBean(build: Build, definition: Definition): ClassFacts | undefined {
  const product = productOf(build, definition)
  return 'fault' in product ? undefined : product.class
}

function findProduct(build: Build, definition: Definition): Product | NoProduct {
  const { className, factoryBean, factoryMethod, value, position } = definition
  const registry = registryOf(build)
  if (definition.fault) return { fault: definition.fault }
  if (value?.kind === 'foreign') return { fault: () => beanNotPorted(value.position, value.text) }
  if (factoryBean && factoryMethod) {
    const factory = registry.named(factoryBean.text)
    if (!factory) return { fault: () => registry.unknown(factoryBean) }
    const made = productOf(build, factory)
    if ('fault' in made) return made
    const methods = made.type.kind === 'object' ? made.type.shape.methods : new Map()
    return madeBy({ factory }, methods, factoryMethod, `The bean "${factoryBean.text}"`)
  }
  const maker = value ? undefined : (definition.class ?? (className && build.classes.find(className)))
  if (!maker && className) return { fault: () => missingClass(build, className) }
  if (!maker) {
    return {
      fault: () => invalidBean(position, `"${labelOf(definition)}" has no class.`, 'Give it a class or a parent.'),
    }
  }
  if (factoryMethod) return madeBy({ maker }, maker.statics.methods, factoryMethod, maker.qualifiedName)
  return { type: maker.type, class: maker, maker }
}

function madeBy(
  source: Pick<Product, 'maker' | 'factory'>,
  methods: ReadonlyMap<string, MethodFact>,
  name: Located,
  owner: string,
): Product | NoProduct {
  const method = methods.get(name.text)
  const kind = source.maker ? 'static method' : 'method'
  if (!method) return { fault: () => unknownBeanMethod(name.position, owner, name.text, kind, methods.keys()) }
  const type = nonNullable(method.returns)
  return { ...source, method, type, class: classOfType(type) }
}

/** A class beside the application's own was forgotten or misspelt. Any other belongs to a Java library. */
function missingClass({ classes }: Build, { text, position }: Located): Diagnostic {
  const folder = (name: string): string => name.slice(0, name.lastIndexOf('.') + 1)
  const names = classes.names()
  const isOwn = text.includes('#') || names.some((name) => folder(name) === folder(text)) || nearest(text, names)
  return isOwn ? unknownBeanClass(position, text, names) : beanNotPorted(position, `The Java class ${text}`)
}
