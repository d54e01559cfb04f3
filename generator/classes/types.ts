import { type Code, code, join, key, member } from '../../templates/code.js'
import type { Position } from '../diagnostics/diagnostic.js'
import type { ClassFacts, PropertyFact, TypeFact, TypeForm } from './facts.js'

export function typeOf(form: TypeForm, spelling: Code): TypeFact {
  return { ...form, spelling, allowsNull: false, allowsUndefined: false }
}

export function orUndefined(type: TypeFact): TypeFact {
  return { ...type, allowsUndefined: true }
}

export function nonNullable(type: TypeFact): TypeFact {
  return { ...type, allowsNull: false, allowsUndefined: false }
}

export const isNullable = (type: TypeFact): boolean => type.allowsNull || type.allowsUndefined

/** The exported class that the type is an instance of. */
export const classOfType = (type: TypeFact): ClassFacts | undefined =>
  type.kind === 'object' ? type.shape.class : undefined

export const stringType: TypeFact = typeOf({ kind: 'string' }, code`string`)
export const booleanType: TypeFact = typeOf({ kind: 'boolean' }, code`boolean`)
export const intType: TypeFact = typeOf({ kind: 'number', width: 'int' }, code`number`)
export const doubleType: TypeFact = typeOf({ kind: 'number', width: 'double' }, code`number`)
export const unknownType: TypeFact = {
  kind: 'unknown',
  spelling: code`unknown`,
  allowsNull: true,
  allowsUndefined: true,
}

/** The type in generated code, `null` and `undefined` included. */
export function spell(type: TypeFact): Code {
  if (type.kind === 'unknown' || type.kind === 'nothing') return type.spelling
  return join([type.spelling, type.allowsNull && code`null`, type.allowsUndefined && code`undefined`], code` | `)
}

/** A value that was made for the type's kind, as the type itself. */
export function refine(value: Code, type: TypeFact): Code {
  return type.isRefined ? code`((${value}) as ${spell(type)})` : value
}

export function arrayType(element: TypeFact): TypeFact {
  return typeOf({ kind: 'array', element, readonly: true }, code`ReadonlyArray<${spell(element)}>`)
}

/** The type of an object that the runtime makes, such as an iterator's status. */
export function objectType(name: string, fields: Readonly<Record<string, TypeFact>>, position: Position): TypeFact {
  const properties = new Map<string, PropertyFact>()
  for (const [field, type] of Object.entries(fields)) {
    properties.set(field, {
      name: field,
      type,
      readable: true,
      writable: false,
      getter: undefined,
      setter: undefined,
      optional: false,
      paramDepth: undefined,
      owner: name,
      origin: 'gusset',
      marks: [],
      position,
    })
  }
  const members = [...properties.values()].map(({ name, type }) => code`readonly ${key(name)}: ${spell(type)}`)
  const shape = {
    id: `gusset#${name}`,
    name,
    origin: 'gusset',
    properties,
    methods: new Map(),
    class: undefined,
  } as const
  return typeOf({ kind: 'object', shape }, code`{ ${join(members, code`; `)} }`)
}

/** `target.name` or `target.getName()`; null-safe if `optional`. */
export function readProperty(target: Code, property: PropertyFact, optional = false): Code {
  return property.getter
    ? code`${member(target, property.getter, optional)}()`
    : member(target, property.name, optional)
}

/** What may be written to the property. */
export const acceptedType = (property: PropertyFact): TypeFact => property.accepts ?? property.type

/** `target.name = value` or `target.setName(value)`. */
export function writeProperty(target: Code, property: PropertyFact, value: Code): Code {
  return property.setter
    ? code`${member(target, property.setter)}(${value})`
    : code`${member(target, property.name)} = ${value}`
}
