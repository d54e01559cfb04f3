import { type Code, code, runtime } from '../../templates/code.js'
import type { TypeFact } from '../classes/facts.js'
import { isNullable, nonNullable, objectType, stringType, unknownType } from '../classes/types.js'
import type { Value } from './scope.js'
import { bare, traitsOf } from './values.js'

export interface Iteration {
  /** An array. */
  readonly items: Code
  readonly element: TypeFact
}

function entryType(key: TypeFact, value: TypeFact): TypeFact {
  return objectType('Entry', { key, value }, { file: '', line: 1, column: 1 })
}

/** By the rules of Struts' iterator: null has no items, a map has its entries, and any other value is one item. */
export function iterationOf(given: Value): Iteration {
  const value = traitsOf(given).items ?? given
  const { type } = value
  const through = (name: string, element: TypeFact): Iteration => ({
    items: code`${runtime(name)}(${bare(value)})`,
    element,
  })
  switch (type.kind) {
    case 'array':
      return isNullable(type) ? through('arrayOf', type.element) : { items: value.code, element: type.element }
    case 'set':
    case 'iterable':
      return through('arrayOf', type.element)
    case 'map':
      return through('mapEntries', entryType(type.key, type.value))
    case 'record':
      return through('recordEntries', entryType(stringType, type.value))
    case 'object': {
      const [first] = type.shape.isRecord ? type.shape.properties.values() : []
      return first
        ? through('recordEntries', entryType(stringType, first.type))
        : through('loneItem', nonNullable(type))
    }
    case 'unknown':
    case 'union':
    case 'nothing':
      return through('itemsOf', unknownType)
    default:
      return through('loneItem', nonNullable(type))
  }
}
