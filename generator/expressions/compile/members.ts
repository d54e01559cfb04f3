import { type Code, code, join, member } from '../../../templates/code.js'
import type { PropertyFact, Shape, TypeFact } from '../../classes/facts.js'
import { orUndefined, readProperty, spell, stringType, unknownType } from '../../classes/types.js'
import { promiseInExpression, unknownMember } from '../../diagnostics/catalogue/expressions.js'
import type { Position } from '../../diagnostics/diagnostic.js'
import { useLocale } from '../../messages/usage.js'
import { coerce, numberValue, textValue } from '../conversions.js'
import { readFrom } from '../converters.js'
import { iterationOf } from '../iteration.js'
import { javaProperty, javaPropertyNames } from '../java/methods.js'
import type { Value } from '../scope.js'
import { commonType, describeType, isOpen } from '../types.js'
import { absent, bare, constant, constantOf, runtimeCall, traitsOf } from '../values.js'
import { abandoning, type Compilation, memberStep, receiver, stepFrom, unresolved } from './compilation.js'

export interface Named {
  readonly name: string
  readonly position: Position
}

const swapInitial = (name: string): string => {
  const initial = name.charAt(0)
  return (initial === initial.toLowerCase() ? initial.toUpperCase() : initial.toLowerCase()) + name.slice(1)
}

/** What Struts and `java.io.File` call the members of `ActionSupport` and `UploadedFile`. */
const javaNames = new Map([
  ['errors', 'fieldErrors'],
  ['errorMessages', 'actionErrors'],
  ['length', 'size'],
  ['absolutePath', 'path'],
])

function byJavaName({ properties }: Shape, name: string): PropertyFact | undefined {
  const own = javaNames.get(name)
  const property = own === undefined ? undefined : properties.get(own)
  return property?.origin === 'gusset' ? property : undefined
}

/** OGNL finds `getName()` for `Name` too, and `getURL()` for `uRL`. */
export function readableProperty(shape: Shape, name: string): PropertyFact | undefined {
  const property = shape.properties.get(name) ?? shape.properties.get(swapInitial(name)) ?? byJavaName(shape, name)
  return property?.readable ? property : undefined
}

export function readMember(target: Value, property: PropertyFact, at: Named, compilation: Compilation): Value {
  if (property.type.kind === 'promise') return unresolved(promiseInExpression(at.position, at.name), compilation)
  if (property.origin === 'gusset' && property.name === 'locale') useLocale(compilation.scope.build)
  const value = memberStep(target, compilation, property.type, (self, optional) =>
    readProperty(self, property, optional),
  )
  return readFrom(value, target.type, property, compilation.scope.build)
}

/** A step from what is known to be null. */
export const fromNothing = (compilation: Compilation): Value =>
  compilation.isLenient ? absent : abandoning(runtimeCall('abandon', unknownType), compilation)

export function propertyOf(target: Value, at: Named, compilation: Compilation): Value {
  const { name, position } = at
  const { type } = target
  const traits = traitsOf(target)
  const special = traits.member?.(name)
  if (special) return special
  if (type.kind === 'nothing') return fromNothing(compilation)
  if (isOpen(type)) return openProperty(target, name, compilation)
  const property = type.kind === 'object' ? readableProperty(type.shape, name) : undefined
  if (property) return readMember(target, property, at, compilation)
  const isMap = type.kind === 'map' || type.kind === 'record'
  // In EL every name on a map is a key.
  const builtIn = isMap && compilation.language === 'el' ? undefined : javaProperty(target, name, compilation)
  if (builtIn) return builtIn
  if (isMap) return keyed(target, constant(name), compilation)
  const candidates = type.kind === 'object' ? type.shape.properties.keys() : javaPropertyNames(type)
  return unresolved(unknownMember(position, describeType(type), 'property', name, candidates), compilation)
}

function openProperty(target: Value, name: string, compilation: Compilation): Value {
  const options = target.type.kind === 'union' ? target.type.options : []
  const types = options.map((option) => option.kind === 'object' && readableProperty(option.shape, name)?.type)
  const value = runtimeCall('propertyOf', unknownType, receiver(target, compilation), name)
  // A union of object types, of which some have the property, still tells its type.
  if (types.length === 0 || types.includes(false)) return value
  const type = orUndefined(commonType(types.filter((each): each is TypeFact => Boolean(each))))
  return type.kind === 'unknown' ? value : { code: code`(${value.code} as ${spell(type)})`, type }
}

/** `target[key]` */
export function entryOf(
  target: Value,
  key: Value,
  { position }: Pick<Named, 'position'>,
  compilation: Compilation,
): Value {
  const { type } = target
  const traits = traitsOf(target)
  const name = constantOf(key)
  if (traits.entry) return traits.entry(key)
  if (type.kind === 'nothing') return fromNothing(compilation)
  if (type.kind === 'map' || type.kind === 'record') return keyed(target, key, compilation)
  if (typeof name === 'string' && !/^\d+$/.test(name)) return propertyOf(target, { name, position }, compilation)
  if (isOpen(type)) return runtimeCall('entryOf', unknownType, receiver(target, compilation), key)
  if (type.kind === 'object') return chosenProperty(target, type.shape, key, compilation)
  if (type.kind === 'array' || type.kind === 'set' || type.kind === 'iterable') return itemAt(target, key, compilation)
  return unresolved(unknownMember(position, describeType(type), 'index', `${name ?? '[]'}`, []), compilation)
}

export function itemAt(target: Value, index: Value, compilation: Compilation): Value {
  const self = receiver(target, compilation)
  const { items, element } = iterationOf(self)
  return { code: code`${items}[${bare(numberValue(index))}]`, type: orUndefined(element) }
}

/** The value of a map or a record. */
export function keyed(target: Value, key: Value, compilation: Compilation): Value {
  const { type } = target
  if (type.kind !== 'map' && type.kind !== 'record') return absent
  const result = orUndefined(type.value)
  if (type.kind === 'record') {
    return runtimeCall('ownValue', result, receiver(target, compilation), textValue(key, compilation.scope.build))
  }
  const wanted = coerce(key, type.key, compilation.scope)
  return memberStep(target, compilation, result, (self, optional) => code`${member(self, 'get', optional)}(${wanted})`)
}

/** A name that is computed may come from the request, so it is compared with those that the application declares. */
function chosenProperty(target: Value, shape: Shape, key: Value, compilation: Compilation): Value {
  const properties = [...shape.properties.values()].filter(
    ({ readable, origin, type }) => readable && origin === 'application' && type.kind !== 'function',
  )
  const type = orUndefined(commonType(properties.map((property) => property.type)))
  const cases: Code[] = properties.map((each) => code`$name === ${each.name} ? ${readProperty(code`$owner`, each)}`)
  const choice = code`($owner, $name) => ${join([...cases, code`undefined`], code` : `)}`
  // In TypeScript it is an enum's value that keys an object, not its name.
  const byValue = key.type.kind === 'enum' && key.type.members.some(({ value }) => shape.properties.has(`${value}`))
  const name = {
    ...textValue(byValue ? { ...key, type: unknownType } : key, compilation.scope.build),
    type: stringType,
  }
  return stepFrom(target, compilation, (self) => runtimeCall('chooseMember', type, self, name, choice))
}
