import type { TypeFact } from '../../classes/facts.js'

/** A type as a message names it. */
export function typeInWords(type: TypeFact): string {
  switch (type.kind) {
    case 'object':
      return type.shape.name
    case 'enum':
      return type.members.map(({ name }) => `"${name}"`).join(' or ')
    case 'array':
    case 'set':
    case 'iterable':
      return `${type.kind} of ${typeInWords(type.element)}`
    case 'union':
      return type.options.map(typeInWords).join(' or ')
    default:
      return type.kind
  }
}

export function acceptsContext(type: TypeFact): boolean {
  return type.kind === 'unknown' || (type.kind === 'object' && type.shape.name === 'ActionContext')
}
