import { code } from '../../../../templates/code.js'
import { isNullable } from '../../../classes/types.js'
import { missingTagAttribute } from '../../../diagnostics/catalogue/views.js'
import { toText } from '../../../expressions/index.js'
import type { Value } from '../../../expressions/scope.js'
import { absent } from '../../../expressions/values.js'
import { setProperty } from '../data/bean.js'
import { when } from '../flags.js'
import { bodyValue } from '../operands.js'
import { assign, scopeOf } from '../scopes.js'
import type { Tag } from '../tag.js'

export const outTag: Tag = {
  attributes: ['value', 'default', 'escapeXml'],
  required: ['value'],
  ignoresOgnl: true,
  compile(use, page) {
    const escapes = use.flag('escapeXml', true)
    const print = (value: Value): void => {
      const escaped = (): void => page.print(value, { escaper: 'escapeJstl' })
      const raw = (): void => page.write(toText(value, page.scope))
      when(page, escapes, escaped, raw)
    }
    const printDefault = (): void => print(use.value('default') ?? bodyValue(use, page))
    const value = use.value('value') ?? absent
    if (!isNullable(value.type) || !(use.has('default') || use.hasBody)) print(value)
    else if (value.type.kind === 'nothing') printDefault()
    else {
      const held = page.hold('value', value)
      page.choose([
        { test: () => code`${held.code} == null`, write: printDefault },
        { test: undefined, write: () => print(held) },
      ])
    }
  },
}

export const setTag: Tag = {
  attributes: ['var', 'value', 'scope', 'target', 'property'],
  ignoresOgnl: true,
  compile(use, page) {
    const value = use.value('value') ?? bodyValue(use, page)
    const target = use.value('target')
    const property = use.text('property')
    const needed = target ? 'property' : 'var'
    if (!use.has(needed)) page.fail(missingTagAttribute(use.position, use.node.name, needed))
    else if (target && property) setProperty(target, property, value, use, page)
    else assign(page, scopeOf(use, page, 'page'), use.literal('var') ?? '', value)
  },
}

/** Without a scope, it removes the name from all of them. */
export const removeTag: Tag = {
  attributes: ['var', 'scope'],
  required: ['var'],
  ignoresOgnl: true,
  compile(use, page) {
    const name = use.literal('var') ?? ''
    const scope = use.has('scope') ? scopeOf(use, page, 'page') : undefined
    const removals = {
      request: code`context.attributes.delete(${name})`,
      session: code`context.exchange.session?.delete(${name})`,
      application: code`context.application.delete(${name})`,
    }
    for (const [from, removal] of Object.entries(removals)) if (!scope || scope === from) page.statement(removal)
    if ((!scope || scope === 'page') && page.scope.variables.has(name)) page.set(name, absent)
  },
}
