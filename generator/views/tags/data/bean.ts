import { type Code, code, runtime } from '../../../../templates/code.js'
import { isNullable, writeProperty } from '../../../classes/types.js'
import {
  computedTagAttribute,
  missingTagAttribute,
  unknownBeanParam,
  unknownViewClass,
} from '../../../diagnostics/catalogue/views.js'
import { toUnescapedText } from '../../../expressions/conversions.js'
import { coerce } from '../../../expressions/index.js'
import type { Value } from '../../../expressions/scope.js'
import { asString } from '../../../expressions/values.js'
import type { Page } from '../../page.js'
import { type Receiver, receiveParameters } from '../parameters.js'
import type { Tag, TagUse, Text } from '../tag.js'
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
    const receive: Receiver = (property, value, param) => {
      if (property) setProperty(bean, property, value, param, page)
      else page.fail(missingTagAttribute(param.position, param.node.name, 'name'))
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

/** Sets a property of an object, or a key of a map. Only a key may be computed. */
export function setProperty(target: Value, name: Text, given: Value, use: TagUse, page: Page): void {
  const { scope } = page
  const { type } = target
  const value = given.type.kind === 'markup' ? asString(toUnescapedText(given, scope)) : given
  if (type.kind !== 'object' && (type.kind !== 'map' || type.readonly)) {
    page.statement(code`${runtime('setMapEntry')}(${target.code}, ${name.code}, ${value.code})`)
    return
  }
  const owner = page.hold('target', target).code
  const write = (statement: Code): void =>
    page.statement(isNullable(type) ? code`if (${owner}) ${statement}` : statement)
  if (type.kind !== 'object') {
    write(code`${owner}.set(${coerce(asString(name.code), type.key, scope)}, ${coerce(value, type.value, scope)})`)
  } else if (name.constant === undefined) page.fail(computedTagAttribute(name.position, use.node.name, 'property'))
  else {
    const { name: className, properties } = type.shape
    const property = properties.get(name.constant)
    if (property?.writable) write(writeProperty(owner, property, coerce(value, property.type, scope)))
    else page.build.report(unknownBeanParam(use.position, className, name.constant, properties.keys()))
  }
}
