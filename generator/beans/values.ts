import { array, type Code, code, join, key } from '../../templates/code.js'
import { describeType } from '../classes/describe.js'
import type { TypeFact } from '../classes/facts.js'
import { isNullable, spell, unknownType } from '../classes/types.js'
import { beanNotPorted, beanTypeMismatch, invalidBean } from '../diagnostics/catalogue/beans.js'
import type { Build } from '../link/build.js'
import { type Definition, labelOf, type Recipe } from './definition.js'
import { type Needs, operand, type Slot, type Supply } from './needs.js'
import { productOf } from './product.js'
import { registryOf } from './registry.js'
import { supplyText } from './text.js'

/** A value of a bean file, as the slot's type has it. `open` holds the values that this one lies within. */
export function supplyValue(needs: Needs, recipe: Recipe, slot: Slot, open: readonly Recipe[] = []): Supply {
  const registry = registryOf(needs.build)
  const { position } = recipe
  if (open.includes(recipe))
    return needs.fail(invalidBean(position, 'This value holds itself.', 'Remove the reference.'))
  const inner = (value: Recipe, type: TypeFact): Supply =>
    supplyValue(needs, value, { ...slot, type }, [...open, recipe])
  const mismatch = (given: string): Supply =>
    needs.fail(beanTypeMismatch(position, given, slot.label, describeType(slot.type)))

  switch (recipe.kind) {
    case 'text':
      return supplyText(needs, recipe, slot) ?? mismatch(`The text "${recipe.text}"`)
    case 'null':
      if (!isNullable(slot.type)) return mismatch('Null')
      return () => (slot.type.allowsNull ? code`null` : code`undefined`)
    case 'foreign':
      return needs.fail(beanNotPorted(position, recipe.text))
    case 'ref': {
      const target = registry.named(recipe.text)
      if (!target) return needs.fail(registry.unknown(recipe))
      return target.value ? inner(target.value, slot.type) : supplyBean(needs, target, slot, position)
    }
    case 'bean': {
      const target = registry.complete(recipe.definition)
      return target.value ? inner(target.value, slot.type) : supplyInnerBean(needs, target, slot)
    }
    case 'list':
      return supplyList(recipe.items, slot.type, inner) ?? mismatch('A list')
    case 'map':
      return supplyMap(recipe.entries, slot.type, inner) ?? mismatch('A map')
  }
}

/** It is made with its holder, whatever scope it claims. */
function supplyInnerBean(needs: Needs, definition: Definition, slot: Slot): Supply {
  const { position } = definition
  for (let outer: Definition | undefined = needs.owner; outer; outer = outer.outer) {
    if (outer.position !== position) continue
    return needs.fail(invalidBean(position, 'This inner bean inherits itself.', 'Give it another parent.'))
  }
  const inner: Definition = { ...definition, scope: { text: 'prototype', position }, outer: needs.owner }
  return supplyBean(needs, inner, slot, position)
}

export function supplyBean(needs: Needs, target: Definition, slot: Slot, place = slot.position): Supply {
  const given = `The bean "${labelOf(target)}"`
  if (target.isAbstract) return needs.fail(invalidBean(place, `${given} is abstract.`, 'Refer to one of its children.'))
  const fit = fitOf(needs.build, target, slot.type)
  if (fit === 'no' && 'element' in slot.type && slot.type.kind !== 'set') {
    const item = supplyBean(needs, target, { ...slot, type: slot.type.element }, place)
    return (site) => array([item(site)])
  }
  if (fit === 'no') return needs.fail(beanTypeMismatch(place, given, slot.label, describeType(slot.type)))
  const supply = needs.bean(target, slot, place)
  return fit === 'generic' ? (site) => code`${operand(supply(site))} as ${slot.type.spelling}` : supply
}

/** A bean that cannot be made fits anything: its own problem is the one to report. Java erases type arguments. */
export function fitOf(build: Build, definition: Definition, type: TypeFact): 'yes' | 'generic' | 'no' {
  const product = productOf(build, definition)
  if ('fault' in product || build.classes.isAssignable(product.type, type)) return 'yes'
  return type.kind === 'object' && product.class && type.shape.class === product.class ? 'generic' : 'no'
}

type Inner = (value: Recipe, type: TypeFact) => Supply

const optionsOf = (type: TypeFact): readonly TypeFact[] => (type.kind === 'union' ? type.options : [type])

function supplyList(recipes: readonly Recipe[], wanted: TypeFact, inner: Inner): Supply | undefined {
  const type = optionsOf(wanted).find((option) => 'element' in option || option.kind === 'unknown')
  if (!type) return undefined
  const items = recipes.map((item) => inner(item, 'element' in type ? type.element : unknownType))
  return (site) => {
    const all = array(items.map((item) => item(site)))
    return type.kind === 'set' ? code`new ${typed(code`Set`, type)}(${all})` : all
  }
}

/** The compiler would infer the type of the first item, which the others may not have. */
function typed(collection: Code, type: TypeFact): Code {
  const held = 'key' in type ? [type.key, type.value] : 'element' in type ? [type.element] : []
  const isPlain = held.every((one) => one.kind === 'string' || one.kind === 'number')
  return isPlain ? collection : code`${collection}<${join(held.map(spell), code`, `)}>`
}

/** A `Map`, a record, or an object type whose members the keys name. */
function supplyMap(
  recipes: readonly (readonly [Recipe, Recipe])[],
  wanted: TypeFact,
  inner: Inner,
): Supply | undefined {
  const type = optionsOf(wanted).find(({ kind }) => ['map', 'record', 'object', 'unknown'].includes(kind))
  if (!type || (type.kind === 'object' && type.shape.class)) return undefined
  if (type.kind === 'map') {
    const entries = recipes.map(([name, value]) => [inner(name, type.key), inner(value, type.value)])
    return (site) => {
      const pairs = entries.map((pair) => array(pair.map((supply) => supply(site))))
      return code`new ${typed(code`Map`, type)}(${array(pairs)})`
    }
  }
  const members = type.kind === 'object' ? type.shape.properties : undefined
  const fields = new Map<string, Supply>()
  for (const [name, value] of recipes) {
    if (name.kind !== 'text') return undefined
    const held = members ? members.get(name.text)?.type : type.kind === 'record' ? type.value : unknownType
    if (!held) return undefined
    fields.set(name.text, inner(value, held))
  }
  if ([...(members?.values() ?? [])].some(({ name, optional }) => !optional && !fields.has(name))) return undefined
  return (site) =>
    code`{ ${join(
      [...fields].map(([name, value]) => code`${key(name)}: ${value(site)}`),
      code`, `,
    )} }`
}
