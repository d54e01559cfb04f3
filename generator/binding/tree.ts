import type { PropertyFact, Shape, TypeFact } from '../classes/facts.js'
import { nestingLabel, nestsEndlessly } from '../classes/nesting.js'
import { acceptedType } from '../classes/types.js'
import { unknownConvertedProperty, unsuitableConverter } from '../diagnostics/catalogue/binding.js'
import { type Build, perBuildLedger } from '../link/build.js'
import { parseFlag } from '../link/params.js'
import type { Bindable, BindableField, BindableObject, Companion, Converter, LookUp } from './bindable.js'
import { type ConversionRules, classRules, converterNamed, rulesBelow, typeConverter } from './conversions.js'
import { isUploadedFile, whyOffLimits } from './exposure.js'

export type ObjectType = TypeFact & { readonly kind: 'object' }

/** How many steps below a property a request may go; none if it may not set the property. */
export type DepthOf = (property: PropertyFact) => number | undefined

interface Place {
  readonly depth: number
  /** Conversion lines that an outer class has for this place. */
  readonly rules: ConversionRules
  /** The labels of the types around it. */
  readonly outer: readonly string[]
}

const scalarKinds = new Set(['string', 'boolean', 'number', 'bigint', 'decimal', 'date', 'localDate', 'enum'])

export const isScalar = (type: TypeFact): boolean =>
  scalarKinds.has(type.kind) || (type.kind === 'union' && type.options.every(isScalar))

/** The fields of an object that a request may set. */
export function fieldsOf(build: Build, shape: Shape, depthOf: DepthOf, place?: Place): BindableField[] {
  const rules = new Map([...classRules(build, shape.class), ...(place?.rules ?? [])])
  const fields: BindableField[] = []
  for (const property of shape.properties.values()) {
    const allowed = depthOf(property)
    if (allowed === undefined || whyOffLimits(build, shape, property)) continue
    // What cannot be read back cannot be filled in step by step.
    const depth = property.readable ? allowed : 0
    const below = { depth, rules: rulesBelow(rules, property.name), outer: place?.outer ?? [] }
    const value = fieldValue(build, property, rules, below)
    if (value && (property.writable || isFilledInPlace(value))) {
      fields.push({ property, value, depth, companions: companionsOf(shape, property) })
    }
  }
  const reserved = new Set(
    [...shape.properties.values()]
      .flatMap((property) => companionsOf(shape, property))
      .map(({ property }) => property.name),
  )
  return fields.filter(({ property }) => !reserved.has(property.name))
}

function isFilledInPlace({ kind, type }: Bindable): boolean {
  return kind === 'object' || ((kind === 'list' || kind === 'map') && 'readonly' in type && !type.readonly)
}

/** Text becomes what the setter takes. An object or a collection is read before it is filled, so it is the getter's. */
function boundType(property: PropertyFact): TypeFact {
  const accepted = acceptedType(property)
  return isScalar(accepted) ? accepted : property.type
}

function fieldValue(build: Build, property: PropertyFact, rules: ConversionRules, place: Place): Bindable | undefined {
  const { name } = property
  const type = boundType(property)
  const named = rules.get(name)
  const converter = named && converterNamed(build, named)
  const value = bindable(build, type, place, converter)
  if (converter && !fits(build, converter, type) && !fits(build, converter, elementOf(type))) {
    build.report(unsuitableConverter(converter.name.position, converter.name.text, name))
  }
  const lookUp = value?.kind === 'list' ? lookUpOf(build, value.element.type, rules, name) : undefined
  return value?.kind === 'list' && lookUp ? { ...value, lookUp } : value
}

function elementOf(type: TypeFact): TypeFact | undefined {
  if (type.kind === 'array' || type.kind === 'set' || type.kind === 'iterable') return type.element
  return type.kind === 'map' || type.kind === 'record' ? type.value : undefined
}

/** A converter for a base class may give any subclass; one that says `unknown` is taken to give single values. */
function fits({ classes }: Build, { gives }: Converter, type: TypeFact | undefined): boolean {
  if (!type) return false
  if (!gives || gives.kind === 'unknown' || gives.kind === 'nothing') return !elementOf(type)
  if (!elementOf(gives) !== !elementOf(type)) return false
  return classes.isAssignable(gives, type) || classes.isAssignable(type, gives)
}

function bindable(build: Build, type: TypeFact, place: Place, named?: Converter): Bindable | undefined {
  const converter = named ?? typeConverter(build, type)
  if (converter && fits(build, converter, type)) {
    const below = place.depth > 0 && !isScalar(type) ? builtIn(build, type, place) : undefined
    return { kind: 'converted', type, converter, below }
  }
  if (converter && !named)
    build.report(unsuitableConverter(converter.name.position, converter.name.text, 'of this type'))
  return builtIn(build, type, place, named)
}

function builtIn(build: Build, type: TypeFact, place: Place, elements?: Converter): Bindable | undefined {
  if (isScalar(type)) return { kind: 'scalar', type }
  if (isUploadedFile(type)) return { kind: 'file', type }
  if (place.depth === Infinity && nestsEndlessly(type, place.outer)) return undefined
  const inner = { ...place, depth: place.depth - 1, outer: [...place.outer, nestingLabel(type)] }
  switch (type.kind) {
    case 'array':
    case 'iterable':
    case 'set': {
      if (type.kind === 'array' && isUploadedFile(type.element)) return { kind: 'files', type }
      const element = place.depth < 0 ? undefined : bindable(build, type.element, inner, elements)
      return element && { kind: 'list', type, element, isWhole: place.depth < 1 }
    }
    case 'map':
    case 'record': {
      const value = place.depth > 0 && isScalar(type.key) ? bindable(build, type.value, inner, elements) : undefined
      return value && { kind: 'map', type, key: type.key, value }
    }
    case 'object': {
      const members = place.depth > 0 && type.shape.origin === 'application' && membersOf(build, type, inner)
      return members ? { kind: 'object', type, members } : undefined
    }
    default:
      return undefined
  }
}

const knownObjects = perBuildLedger<string, BindableObject | undefined>()

/** Below a `Param`, all public and writable data is open. */
function membersOf(build: Build, { shape, spelling }: ObjectType, place: Place): BindableObject | undefined {
  const known = knownObjects(build)
  const id = [shape.id, place.depth, ...[...place.rules].map(([key, { text }]) => `${key}=${text}`)].join('\0')
  if (known.has(id)) return known.get(id)
  const fields: BindableField[] = []
  known.set(id, { shape, spelling, fields })
  const depthOf: DepthOf = ({ writable, paramDepth }) =>
    writable || paramDepth !== undefined ? place.depth : undefined
  fields.push(...fieldsOf(build, shape, depthOf, place))
  if (fields.length === 0) known.set(id, undefined)
  return known.get(id)
}

function lookUpOf(build: Build, element: TypeFact, rules: ConversionRules, name: string): LookUp | undefined {
  const keyName = rules.get(`KeyProperty_${name}`)
  if (!keyName || element.kind !== 'object') return undefined
  const { properties, name: owner } = element.shape
  const key = properties.get(keyName.text)
  if (!key) build.report(unknownConvertedProperty(keyName.position, owner, keyName.text, properties.keys()))
  const creates = parseFlag(rules.get(`CreateIfNull_${name}`)?.text ?? '') ?? true
  return key?.readable ? { key, creates } : undefined
}

export const holdsFiles = (type: TypeFact): boolean => isUploadedFile(type.kind === 'array' ? type.element : type)

export function companionsOf({ properties }: Shape, { name, type }: PropertyFact): Companion[] {
  if (!holdsFiles(type)) return []
  const named = [
    { property: properties.get(`${name}FileName`), holds: 'originalName' },
    { property: properties.get(`${name}ContentType`), holds: 'contentType' },
  ] as const
  return named.flatMap(({ property, holds }) => (property?.writable ? [{ property, holds }] : []))
}
