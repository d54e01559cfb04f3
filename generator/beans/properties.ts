import type { Code } from '../../templates/code.js'
import { describeType } from '../classes/describe.js'
import type { PropertyFact, Shape } from '../classes/facts.js'
import { unknownType, writeProperty } from '../classes/types.js'
import {
  autowiredTypeMismatch,
  beanPropertyIgnored,
  missingBean,
  unknownBeanProperty,
} from '../diagnostics/catalogue/beans.js'
import { supplyByType } from './by-type.js'
import { beanShapeOf } from './candidates.js'
import type { Assignment, Autowiring } from './definition.js'
import { Needs, type Site, type Slot, type Supply } from './needs.js'
import { productOf } from './product.js'
import { registryOf } from './registry.js'
import { fitOf, supplyValue } from './values.js'

export interface Injection {
  readonly property: PropertyFact
  readonly value: Supply
}

export const injectionCode = ({ property, value }: Injection, target: Code, site: Site): Code =>
  writeProperty(target, property, value(site))

export function slotOf(shape: Shape, { name, type, position }: PropertyFact): Slot {
  return { name, type, position, label: `the property "${name}" of ${shape.name}` }
}

/** What the bean's definition sets, then what its class marks, then what is autowired. */
export function supplyProperties(needs: Needs, shape: Shape): Injection[] {
  const injections = (needs.owner.properties ?? []).flatMap((one) => assignedProperty(needs, shape, one) ?? [])
  const taken = new Set(injections.map(({ property }) => property))
  const autowiring = effectiveAutowiring(needs.owner.autowiring ?? 'no', shape)
  for (const property of shape.properties.values()) {
    if (taken.has(property) || property.origin !== 'application') continue
    const value = marked(needs, shape, property) ?? autowired(needs, shape, property, autowiring)
    if (value) injections.push({ property, value })
  }
  return injections
}

/** `auto` leaves the properties of a class that takes its beans through the constructor. */
export function effectiveAutowiring(autowiring: Autowiring, shape: Shape): Autowiring {
  if (autowiring !== 'auto') return autowiring
  return shape.class?.constructorParameters.some(({ optional }) => !optional) ? 'no' : 'type'
}

export function assignedProperty(needs: Needs, shape: Shape, { name, value }: Assignment): Injection | undefined {
  const { text, position } = name
  // Spring capitalises the name to find its setter, so either case of the first letter works.
  const first = text.charAt(0)
  const spellings = [first, first.toLowerCase(), first.toUpperCase()].map((letter) => letter + text.slice(1))
  const property = spellings.map((one) => shape.properties.get(one)).find((one) => one?.writable)
  if (property) return { property, value: supplyValue(needs, value, slotOf(shape, property)) }

  const trial = new Needs(needs.build, needs.owner)
  supplyValue(trial, value, { name: text, type: unknownType, label: text, position })
  const products = trial.dependencies.map(({ target }) => productOf(needs.build, target))
  const faults = [...trial.problems, ...products.flatMap((product) => ('fault' in product ? product.fault() : []))]
  const writable = [...shape.properties.values()].filter((one) => one.writable).map((one) => one.name)
  if (faults.some((fault) => fault.severity === 'warning')) needs.fail(beanPropertyIgnored(position, shape.name, text))
  else needs.fail(unknownBeanProperty(position, shape.name, text, writable))
  return undefined
}

export const injectionMarkOf = ({ marks }: PropertyFact): PropertyFact['marks'][number] | undefined =>
  marks.find(({ name }) => name === 'Autowired' || name === 'Value')

function marked(needs: Needs, shape: Shape, property: PropertyFact): Supply | undefined {
  const mark = injectionMarkOf(property)
  if (!mark) return undefined
  const { position } = mark
  if (!property.writable) return needs.fail(unknownBeanProperty(position, shape.name, property.name, []))
  const slot = slotOf(shape, property)
  const [text] = mark.arguments
  if (typeof text === 'string')
    return supplyValue(needs, { kind: mark.name === 'Value' ? 'text' : 'ref', text, position }, slot)
  const found = supplyByType(needs, slot, 'any')
  if (found || property.optional) return found
  return needs.fail(missingBean(position, slot.label, beanShapeOf(property.type)?.name))
}

/** As in Spring, text, numbers and dates are never autowired. Nor is a `Param`, which requests would then write to. */
export function isAutowirable(property: PropertyFact): boolean {
  if (!property.writable || property.origin !== 'application' || property.paramDepth !== undefined) return false
  return ['object', 'unknown', 'array', 'set', 'iterable', 'map', 'record', 'function'].includes(property.type.kind)
}

export function autowired(needs: Needs, shape: Shape, property: PropertyFact, mode: Autowiring): Supply | undefined {
  const { build } = needs
  const { name, position } = property
  if (mode === 'type')
    return isAutowirable(property) ? supplyByType(needs, slotOf(shape, property), 'declared') : undefined
  const bean = mode === 'name' ? registryOf(build).named(name) : undefined
  if (!bean || bean.isAbstract || !isAutowirable(property)) return undefined
  const slot = slotOf(shape, property)
  if (bean.value || fitOf(build, bean, property.type) !== 'no')
    return supplyValue(needs, { kind: 'ref', text: name, position }, slot)
  return needs.fail(autowiredTypeMismatch(position, name, slot.label, describeType(property.type)))
}
