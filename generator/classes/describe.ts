import type { Code } from '../../templates/code.js'
import type { TypeFact } from './facts.js'

/** A type in words, for a message or a report. */
export function describeType(type: TypeFact): string {
  if (type.kind === 'object') return type.shape.name
  if (type.kind === 'enum') return type.members.map(({ name }) => name).join(' | ')
  if (type.kind === 'union') return type.options.map(describeType).join(' | ')
  if ('element' in type) return `${type.kind} of ${describeType(type.element)}`
  if ('key' in type) return `${type.kind} of ${describeType(type.value)}`
  return type.kind === 'number' && type.width !== 'double' ? type.width : type.kind
}

/** The name that the application gave a class, an interface or an enum. */
export function declaredName(type: TypeFact): string | undefined {
  if (type.kind === 'object') return type.shape.name
  return type.kind === 'enum' ? importedName(type.spelling) : undefined
}

function importedName({ parts: [part] }: Code): string | undefined {
  if (part?.kind === 'nested') return importedName(part.code)
  return part?.kind === 'import' ? part.name : undefined
}
