import { fingerprint } from '../../../templates/fingerprint.js'
import type { MethodFact, PropertyFact, Signature, TypeFact } from '../../classes/facts.js'
import { spell } from '../../classes/types.js'

/** Within one link, equal for two types exactly when an expression compiles alike for both. */
export function typeKey(type: TypeFact): string {
  return `${type.kind}${type.allowsNull ? '~' : ''}${type.allowsUndefined ? '?' : ''}(${detailOf(type)})`
}

function detailOf(type: TypeFact): string {
  if (type.kind === 'object') return type.shape.id
  if (type.kind === 'number') return type.width
  // One level down tells a list of Int from a list of number; the spelling does the rest, even for a recursive type.
  const inner = 'element' in type ? type.element : 'value' in type ? type.value : undefined
  return fingerprint(spell(type)) + (inner?.kind === 'number' ? inner.width : '')
}

export function propertyKey(property: PropertyFact | undefined): string {
  if (!property) return ''
  const { type, getter, readable, writable, optional, origin, paramDepth } = property
  return `${typeKey(type)},${getter},${readable},${writable},${optional},${origin},${paramDepth}`
}

export function methodKey(method: MethodFact | undefined): string {
  return method ? [method.origin, ...signaturesOf(method).map(signatureKey)].join(';') : ''
}

export const signaturesOf = (method: MethodFact): readonly Signature[] =>
  method.overloads.length > 0 ? method.overloads : [method]

function signatureKey({ parameters, returns, isAsync }: Signature): string {
  return [
    isAsync,
    typeKey(returns),
    ...parameters.map(({ type, optional, rest }) => [typeKey(type), optional, rest]),
  ].join()
}
