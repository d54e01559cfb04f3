import { code, list } from '../../templates/code.js'
import { fingerprint } from '../../templates/fingerprint.js'
import type { TypeFact } from '../classes/facts.js'
import { doubleType, spell, stringType, typeOf, unknownType } from '../classes/types.js'

export const nothingType: TypeFact = {
  kind: 'nothing',
  spelling: code`undefined`,
  allowsNull: false,
  allowsUndefined: true,
}

export const bigintType: TypeFact = typeOf({ kind: 'bigint' }, code`bigint`)
export const longType: TypeFact = typeOf({ kind: 'number', width: 'long' }, code`number`)
export const decimalType: TypeFact = typeOf({ kind: 'decimal' }, code`string`)
export const dateType: TypeFact = typeOf({ kind: 'date' }, code`Date`)

export function mapType(key: TypeFact, value: TypeFact): TypeFact {
  return typeOf({ kind: 'map', key, value, readonly: true }, code`ReadonlyMap<${spell(key)}, ${spell(value)}>`)
}

export const isInteger = (type: TypeFact): boolean => type.kind === 'number' && type.width !== 'double'

export const isNumeric = ({ kind }: TypeFact): boolean => kind === 'number' || kind === 'bigint' || kind === 'decimal'

/** Only the request can tell what it is. */
export const isOpen = ({ kind }: TypeFact): boolean => kind === 'unknown' || kind === 'union'

/** The type that holds a value of any of these. */
export function commonType(types: readonly TypeFact[]): TypeFact {
  const present = types.filter(({ kind }) => kind !== 'nothing')
  const [first] = present
  if (!first) return types.length > 0 ? nothingType : unknownType
  const nullability = {
    allowsNull: types.some((type) => type.allowsNull),
    allowsUndefined: types.some((type) => type.allowsUndefined),
  }
  if (present.every(({ kind }) => kind === 'number')) {
    return { ...(present.every(isInteger) ? longType : doubleType), ...nullability }
  }
  if (present.every(isText)) return { ...stringType, ...nullability }
  const spelling = fingerprint(first.spelling)
  const isUniform = present.every((type) => type.kind === first.kind && fingerprint(type.spelling) === spelling)
  return isUniform && first.kind !== 'enum' ? { ...first, ...nullability } : sameEnum(present, nullability)
}

function sameEnum([first, ...others]: readonly TypeFact[], nullability: object): TypeFact {
  const key = (type: TypeFact): string =>
    type.kind === 'enum' ? fingerprint(list(type.members.map((member) => member.code))) : ''
  if (first?.kind !== 'enum' || others.some((type) => key(type) !== key(first))) return unknownType
  return { ...first, ...nullability }
}

/** A string, or an enum whose values are their own names. */
export const isText = (type: TypeFact): boolean =>
  type.kind === 'string' || (type.kind === 'enum' && type.members.every(({ name, value }) => name === value))

/** For messages. */
export function describeType(type: TypeFact): string {
  if (type.kind === 'object') return type.shape.name
  const noun = type.kind === 'localDate' ? 'date' : type.kind
  return `${/^[aeiou]/.test(noun) ? 'An' : 'A'} ${noun}`
}
