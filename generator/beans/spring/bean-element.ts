import type { XmlElement } from '../../config/xml.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import {
  type Argument,
  type Assignment,
  autowiringNamed,
  type Callback,
  type Definition,
  type Recipe,
} from '../definition.js'
import { attribute, canonical, isTrue, nameOf, type Surroundings, splitNames, within } from './elements.js'

export function readBean(element: XmlElement, outer: Surroundings): Definition {
  const around = within(element, outer)
  const own = (name: string): Located | undefined => attribute(element, name)
  const orDefault = (name: string): Located | undefined =>
    (own(name)?.text === 'default' ? undefined : own(name)) ?? around.defaults.get(name)
  const callback = (name: string): Callback | undefined => {
    const fallback = element.attributes.has(name) ? undefined : around.defaults.get(name)
    return own(name) ?? (fallback && { ...fallback, isOptional: true })
  }
  const oldScope = own('singleton')
  return {
    names: [own('id'), ...splitNames(own('name'))].flatMap((name) => name?.text ?? []),
    position: element.position,
    className: own('class'),
    parent: own('parent'),
    isAbstract: isTrue(own('abstract')),
    scope: own('scope') ?? (oldScope && { ...oldScope, text: isTrue(oldScope) ? 'singleton' : 'prototype' }),
    isLazy: isTrue(orDefault('lazy-init')),
    isPrimary: isTrue(own('primary')),
    isHidden: own('autowire-candidate')?.text === 'false',
    autowiring: autowiringNamed(orDefault('autowire')?.text ?? 'no'),
    factoryBean: own('factory-bean'),
    factoryMethod: own('factory-method'),
    init: callback('init-method'),
    destroy: callback('destroy-method'),
    dependsOn: splitNames(own('depends-on')),
    ...readMembers(element, around),
  }
}

function readMembers(
  element: XmlElement,
  around: Surroundings,
): Pick<Definition, 'arguments' | 'properties' | 'value'> {
  const given: Argument[] = []
  const properties: Assignment[] = []
  let value: Recipe | undefined
  for (const [written, { text, position }] of element.attributes) {
    const [, schema, name = '', isRef] = /^([pc]):(.*?)(-ref)?$/.exec(canonical(written, around)) ?? []
    const recipe: Recipe = isRef ? { kind: 'ref', text: text.trim(), position } : { kind: 'text', text, position }
    const camelCase = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
    const index = /^_\d+$/.test(name) ? Number(name.slice(1)) : undefined
    if (schema === 'p') properties.push({ name: { text: camelCase, position }, value: recipe })
    if (schema === 'c') given.push({ name: index === undefined ? camelCase : undefined, index, value: recipe })
  }
  for (const child of element.children) {
    const kind = nameOf(child, around)
    const name = attribute(child, 'name')
    const index = attribute(child, 'index')?.text
    const { position } = child
    if (kind === 'property') properties.push({ name: name ?? { text: '', position }, value: heldBy(child, around) })
    else if (kind === 'constructor-arg') {
      given.push({ name: name?.text, index: index === undefined ? index : Number(index), value: heldBy(child, around) })
    } else if (!/^(?:description|meta|qualifier|aop:scoped-proxy)$/.test(kind)) {
      value = { kind: 'foreign', text: `<${child.name}> in a bean`, position }
    }
  }
  return { arguments: given, properties, value }
}

const valuesIn = (element: XmlElement, around: Surroundings): XmlElement[] =>
  element.children.filter((child) => !/^(?:description|meta|key)$/.test(nameOf(child, around)))

/** The value that an element has in one of two attributes, or as its child. */
function heldBy(element: XmlElement, around: Surroundings, valueName = 'value', refName = 'ref'): Recipe {
  const text = element.attributes.get(valueName)
  const ref = attribute(element, refName)
  if (ref) return { kind: 'ref', ...ref }
  if (text) return { kind: 'text', ...text }
  const [child] = valuesIn(element, around)
  return child ? readValue(child, around) : { kind: 'ref', text: '', position: element.position }
}

export function readValue(element: XmlElement, outer: Surroundings): Recipe {
  const around = within(element, outer)
  const { position } = element
  const merges = isTrue(attribute(element, 'merge') ?? around.defaults.get('merge'))
  const children = valuesIn(element, around)
  const target = attribute(element, 'bean') ?? attribute(element, 'local') ?? attribute(element, 'parent')
  switch (nameOf(element, around).replace(/^util:(list|set|map)$/, '$1')) {
    case 'bean':
      return { kind: 'bean', definition: { ...readBean(element, around), names: [] }, position }
    case 'ref':
      return { kind: 'ref', text: '', position, ...target }
    case 'idref':
      return { kind: 'text', text: '', position, ...target }
    case 'value':
      return { kind: 'text', text: element.text.text, position }
    case 'null':
      return { kind: 'null', position }
    case 'list':
    case 'set':
    case 'array':
      return { kind: 'list', items: children.map((child) => readValue(child, around)), merges, position }
    case 'map':
      return { kind: 'map', entries: children.map((child) => readEntry(child, around)), merges, position }
    case 'props':
      return { kind: 'map', entries: children.map(readProp), merges, position }
    default:
      return { kind: 'foreign', text: `<${element.name}>`, position }
  }
}

function readEntry(entry: XmlElement, around: Surroundings): [Recipe, Recipe] {
  const keyElement = entry.children.find((child) => nameOf(child, around) === 'key')
  const key = heldBy(keyElement ?? { ...entry, children: [] }, around, 'key', 'key-ref')
  return [key, heldBy(entry, around, 'value', 'value-ref')]
}

export function readProp(prop: XmlElement): [Recipe, Recipe] {
  const { position } = prop
  return [
    { kind: 'text', text: attribute(prop, 'key')?.text ?? '', position },
    { kind: 'text', text: prop.text.text, position },
  ]
}
