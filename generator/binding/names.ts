import type { Code } from '../../templates/code.js'
import type { TypeFact } from '../classes/facts.js'

/** The name that the application gave a class, an interface or an enum. */
export function declaredName(type: TypeFact): string | undefined {
  if (type.kind === 'object') return type.shape.name
  return type.kind === 'enum' ? importedName(type.spelling) : undefined
}

function importedName({ parts: [part] }: Code): string | undefined {
  if (part?.kind === 'nested') return importedName(part.code)
  return part?.kind === 'import' ? part.name : undefined
}
