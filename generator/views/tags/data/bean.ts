import { code } from '../../../../templates/code.js'
import { isNullable, writeProperty } from '../../../classes/types.js'
import { computedTagAttribute, unknownBeanParam, unknownViewClass } from '../../../diagnostics/catalogue/views.js'
import type { Position } from '../../../diagnostics/diagnostic.js'
import { coerce } from '../../../expressions/index.js'
import type { Value } from '../../../expressions/scope.js'
import type { Page } from '../../page.js'
import { type Receiver, receiveParameters } from '../parameters.js'
import type { Tag, TagUse } from '../tag.js'
import { asString, plainText } from '../values.js'
import { platformBeans } from './platform-beans.js'

export const beanTag: Tag = {
  attributes: ['name', 'var'],
  required: ['name'],
  aliases: { id: 'var' },
  compile(use, page) {
    const made = createBean(use, 'name', page)
    if (!made) return
    const bean = page.hold('bean', made)
    const name = use.literal('var')
    if (name) page.set(name, bean, 'action')
    const receive: Receiver = (property, value, { position, node }) => {
      if (property?.constant === undefined) page.fail(computedTagAttribute(position, node.name, 'name'))
      else setProperty(bean, property.constant, value, position, page)
    }
    receiveParameters(page, receive, () => page.nest({ push: bean }, () => page.render(use.node.children)))
  },
}

/** A new instance of the class that an attribute names. */
export function createBean(use: TagUse, attribute: string, page: Page): Value | undefined {
  // WebWork's tags took the name as an OGNL string.
  const text = use.literal(attribute)?.replace(/^'(.*)'$/, '$1')
  if (text === undefined) return undefined
  const name = { text, position: use.source(attribute)?.position ?? use.position }
  const { wiring } = page.build
  const platform = platformBeans.get(text)
  const facts = platform ? undefined : wiring.classOf(name)
  if (!platform && !facts) page.fail(unknownViewClass(name.position, use.node.name, text, wiring.names()))
  return platform ?? (facts && { code: wiring.create(name), type: facts.type })
}

/** Sets a property of an object, or a key of a map. */
export function setProperty(target: Value, name: string, given: Value, position: Position, page: Page): void {
  const { type } = target
  const value = given.type.kind === 'markup' ? asString(plainText(given, page.scope)) : given
  const property = type.kind === 'object' ? type.shape.properties.get(name) : undefined
  const owner = page.hold('target', target).code
  const guard = isNullable(type) ? code`if (${owner}) ` : code``
  if (type.kind === 'map' && !type.readonly) {
    const key = coerce(asString(code`${name}`), type.key, page.scope)
    page.statement(code`${guard}${owner}.set(${key}, ${coerce(value, type.value, page.scope)})`)
  } else if (property?.writable)
    page.statement(code`${guard}${writeProperty(owner, property, coerce(value, property.type, page.scope))}`)
  else if (type.kind === 'object')
    page.build.report(unknownBeanParam(position, type.shape.name, name, type.shape.properties.keys()))
  else page.fail(unknownBeanParam(position, 'This value, whose class the build does not know,', name, []))
}
