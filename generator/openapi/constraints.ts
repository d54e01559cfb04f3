import type { RouteValidator } from '../validation/index.js'
import type { Schema } from './schema.js'

const numeric = (text: string | undefined): number | undefined =>
  text && Number.isFinite(Number(text)) ? Number(text) : undefined

/** What a validator says of its field in JSON Schema's words. A bound that is an expression has none. */
export function constraintOf({ name, params }: RouteValidator): Schema {
  switch (name) {
    case 'requiredstring':
      return { minLength: 1 }
    case 'stringlength':
      return { minLength: numeric(params.minLength), maxLength: numeric(params.maxLength) }
    case 'int':
    case 'long':
    case 'short':
    case 'double':
      return {
        minimum: numeric(params.min ?? params.minInclusive),
        maximum: numeric(params.max ?? params.maxInclusive),
        exclusiveMinimum: numeric(params.minExclusive),
        exclusiveMaximum: numeric(params.maxExclusive),
      }
    case 'regex': {
      const pattern = params.regex ?? params.expression
      // Java's own syntax, and a pattern that ignores case, would mean something else to a client.
      const isPortable =
        pattern && params.caseSensitive !== 'false' && !/\\[pPQAzZhR]|\(\?[a-z>]|[*+?}]\+|\$\{/.test(pattern)
      return isPortable ? { pattern: `^(?:${pattern})$` } : {}
    }
    case 'email':
      return { format: 'email' }
    case 'url':
      return { format: 'uri' }
    default:
      return {}
  }
}

export const isRequirement = ({ name }: RouteValidator): boolean => name === 'required' || name === 'requiredstring'
