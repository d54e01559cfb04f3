import { type Code, code, join } from '../../../templates/code.js'
import type { PropertyFact, TypeFact } from '../../classes/facts.js'
import { isNullable, readProperty, spell, writeProperty } from '../../classes/types.js'
import { unknownScopedProperty } from '../../diagnostics/catalogue/sessions.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import { suggestion } from '../../diagnostics/suggest.js'
import type { Value } from '../../expressions/scope.js'
import type { Chain } from '../../link/chain.js'
import { splitCommas } from '../../shared/strings.js'

/** A property of the model or the action that the `scope` interceptor carries from one request to the next. */
export interface ScopedProperty {
  readonly name: string
  readonly type: TypeFact
  readonly read: Code
  /** A statement. It does nothing if an object on the way is null. */
  write(value: Code): Code
}

const propertiesOf = (type: TypeFact): ReadonlyMap<string, PropertyFact> =>
  type.kind === 'object' ? type.shape.properties : new Map()

/** The properties in a list such as `cart, filter.text`. One stack may serve many actions, so an unknown one is left out. */
export function scopedProperties(chain: Chain, list: Located | undefined): ScopedProperty[] {
  if (!list) return []
  const roots = chain.model ? [chain.model, chain.action] : [chain.action]
  return splitCommas(list.text).flatMap((name) => {
    const found = roots.map((root) => follow(root, name)).find(Boolean)
    if (found) return [found]
    const names = roots.flatMap(({ type }) => [...propertiesOf(type).keys()])
    const fix = suggestion(name, names, 'Name a public property that can be both read and written.')
    chain.build.report(unknownScopedProperty(list.position, name, chain.route.class.qualifiedName, fix))
    return []
  })
}

function follow(root: Value, name: string): ScopedProperty | undefined {
  const steps = name.split('.')
  let owner = root
  let mayBeAbsent = isNullable(root.type)
  for (const [index, step] of steps.entries()) {
    const property = propertiesOf(owner.type).get(step)
    if (!property?.readable) return undefined
    const read = readProperty(owner.code, property, mayBeAbsent)
    if (index === steps.length - 1)
      return property.writable ? scoped(name, owner.code, property, read, mayBeAbsent) : undefined
    owner = { code: read, type: property.type }
    mayBeAbsent ||= isNullable(property.type)
  }
  return undefined
}

function scoped(name: string, owner: Code, property: PropertyFact, read: Code, mayBeAbsent: boolean): ScopedProperty {
  return {
    name,
    type: property.type,
    read,
    write(value) {
      const typed = code`${value} as ${spell(property.type)}`
      if (!name.includes('.') && !mayBeAbsent) return writeProperty(owner, property, typed)
      return code`
        {
          const owner = ${owner}
          ${join([mayBeAbsent && code`if (owner)`, writeProperty(code`owner`, property, typed)], code` `)}
        }
      `
    },
  }
}
