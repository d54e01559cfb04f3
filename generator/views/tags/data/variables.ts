import { asMarkup } from '../../../expressions/markup.js'
import type { Value } from '../../../expressions/scope.js'
import { absent } from '../../../expressions/values.js'
import { bodyValue, topOfStack } from '../operands.js'
import { addParameter } from '../parameters.js'
import { assign, scopeOf } from '../scopes.js'
import type { Tag } from '../tag.js'

export const setTag: Tag = {
  attributes: ['var', 'value', 'scope', 'trimBody'],
  required: ['var'],
  aliases: { name: 'var', id: 'var' },
  compile(use, page) {
    const ofBody = (): Value => (use.flag('trimBody', true) ? bodyValue(use, page) : asMarkup(use.body().markup.code))
    const value = use.value('value') ?? (use.hasBody ? ofBody() : topOfStack(page))
    const name = use.literal('var')
    if (name) assign(page, scopeOf(use, page, 'action'), name, value)
  },
}

export const pushTag: Tag = {
  attributes: ['value', 'id'],
  required: ['value'],
  compile(use, page) {
    page.nest({ push: page.hold('pushed', use.value('value') ?? absent) }, () => page.render(use.node.children))
  },
}

export const paramTag: Tag = {
  attributes: ['name', 'value', 'suppressEmptyParameters', 'id'],
  compile(use, page) {
    const value = use.value('value') ?? bodyValue(use, page)
    addParameter(use, page, use.text('name'), value, use.flag('suppressEmptyParameters', false) === true)
  },
}
