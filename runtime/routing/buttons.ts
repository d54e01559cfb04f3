import type { Exchange } from '../core/exchange.js'
import { findMapping } from './mapper.js'
import type { Mapping } from './table.js'

/** Lets a submit button named `method:save`, or `action:search` if allowed, pick what runs. */
export function submitButtons(allowsActions: boolean): (exchange: Exchange, mapping: Mapping) => Mapping | undefined {
  return (exchange, mapping) => {
    const { table } = exchange.application.definition
    for (const [key] of exchange.parameters) {
      const isMethod = key.startsWith('method:')
      if (isMethod ? !table.dynamicMethods : !(allowsActions && key.startsWith('action:'))) continue
      // An image button adds where it was clicked.
      const text = key.slice(key.indexOf(':') + 1).replace(/\.[xy]$/, '')
      const { namespace, extension, parameters } = mapping
      if (isMethod) {
        const method = mapping.method ?? (text || undefined)
        return findMapping(table, { namespace, name: mapping.name, method }, extension, parameters)
      }
      const [path = '', method] = table.dynamicMethods ? text.split('!', 2) : [text]
      const name = table.slashesInNames ? path.replace(/^\//, '') : path.slice(path.lastIndexOf('/') + 1)
      return findMapping(table, { namespace, name, method: method || undefined }, extension, parameters)
    }
    return mapping
  }
}
