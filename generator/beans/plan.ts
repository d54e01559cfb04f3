import { awaitedIf, type Code, code, list, member, nothing } from '../../templates/code.js'
import type { ClassFacts, MethodFact, TypeFact } from '../classes/facts.js'
import { isNullable, unknownType } from '../classes/types.js'
import { invalidBean } from '../diagnostics/catalogue/beans.js'
import type { Build } from '../link/build.js'
import { supplyArguments } from './arguments.js'
import { type BeanScope, type Definition, labelOf, scopeOf } from './definition.js'
import { lifecycleOf } from './lifecycle.js'
import { Needs, operand, type Site, type Supply } from './needs.js'
import { classOfBean, type Product, productOf } from './product.js'
import { type Injection, supplyProperties } from './properties.js'
import { supplyValue } from './values.js'

/** One bean with its values worked out. It names the beans that it needs, but has not looked into them. */
export interface Plan {
  readonly definition: Definition
  readonly scope: BeanScope
  readonly type: TypeFact
  readonly class: ClassFacts | undefined
  readonly needs: Needs
  /** The beans of `depends-on`. */
  readonly earlier: readonly Supply[]
  readonly construct: Supply
  readonly injections: readonly Injection[]
  readonly init: readonly MethodFact[]
  readonly destroy: readonly MethodFact[]
}

export function planOf(build: Build, definition: Definition): Plan {
  const needs = new Needs(build, definition)
  const scope = scopeOf(definition) ?? 'prototype'
  if (definition.scope && !scopeOf(definition)) {
    const { text, position } = definition.scope
    needs.fail(invalidBean(position, `"${text}" is not a scope.`, 'Use singleton, prototype, request or session.'))
  }
  const product = productOf(build, definition)
  const bare = { definition, scope, needs, earlier: [], injections: [], init: [], destroy: [] }
  if ('fault' in product)
    return { ...bare, type: unknownType, class: undefined, construct: needs.fail(product.fault()) }

  const earlier = (definition.dependsOn ?? []).map(({ text, position }) => {
    const slot = { name: text, type: unknownType, label: `the depends-on of "${labelOf(definition)}"`, position }
    return supplyValue(needs, { kind: 'ref', text, position }, slot)
  })
  const plan = { ...bare, type: product.type, class: product.class, earlier, construct: supplyInstance(needs, product) }
  const shape = product.type.kind === 'object' ? product.type.shape : product.class?.shape
  if (!shape) return plan
  needs.isConstructed = true
  const isReady = definition.use?.objectFactory ?? definition.use?.adopts
  const injections = isReady ? [] : supplyProperties(needs, shape)
  return { ...plan, injections, ...lifecycleOf(needs, shape) }
}

function supplyInstance(needs: Needs, { maker, factory, method, type }: Product): Supply {
  const { build, owner } = needs
  const beanAt = (target: Definition, label: string): Supply =>
    needs.bean(target, {
      name: '',
      type: unknownType,
      label: `${label} of "${labelOf(owner)}"`,
      position: owner.position,
    })
  if (owner.use?.adopts) return beanAt(owner.use.adopts, 'the use')

  const objectFactory = owner.use?.objectFactory
  const buildBean = objectFactory && classOfBean(build, objectFactory)?.shape.methods.get('buildBean')
  if (objectFactory && buildBean && maker) {
    const given = [maker.reference, maker.qualifiedName, ...(owner.use?.kind === 'fresh' ? [code`context`] : [])]
    const taken = list(given.slice(0, buildBean.parameters.length))
    const instance = beanAt(objectFactory, 'the making')
    return (site) => code`${operand(call(instance(site), buildBean, taken))} as ${type.spelling}`
  }

  const callee = [maker?.name ?? owner.factoryBean?.text, method?.name].filter(Boolean).join('.')
  const supplies = supplyArguments(needs, method?.parameters ?? maker?.constructorParameters ?? [], callee)
  const values = (site: Site): Code => list(supplies.map((supply) => supply(site)))
  if (method) {
    const target = factory ? beanAt(factory, 'the factory-bean') : (): Code => code`${maker?.reference}`
    return (site) => {
      const made = call(target(site), method, values(site))
      return isNullable(method.returns) ? code`${operand(made)} as ${type.spelling}` : made
    }
  }
  if (!maker?.isAbstract) return (site) => code`new ${maker?.reference}(${values(site)})`
  return needs.fail(
    invalidBean(owner.position, `The class ${maker.name} is abstract.`, 'Name a class that extends it.'),
  )
}

export function call(target: Code, method: MethodFact, values: Code = nothing): Code {
  return awaitedIf(method.isAsync, code`${member(operand(target), method.name)}(${values})`)
}
