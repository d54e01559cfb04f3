import { array, type Code, code, member, runtime } from '../../../../templates/code.js'
import { isNullable, spell, stringType } from '../../../classes/types.js'
import { invalidTagAttribute } from '../../../diagnostics/catalogue/views.js'
import { type Iteration, iterationOf, toText } from '../../../expressions/index.js'
import { commonType } from '../../../expressions/types.js'
import { absent } from '../../../expressions/values.js'
import type { Page } from '../../page.js'
import { asList } from '../loops.js'
import { topOfStack, wholeNumber } from '../operands.js'
import type { Tag, TagUse } from '../tag.js'

const aliases = { id: 'var' }

/** The list is on top of the stack for the body, and under the tag's `var` from here on. */
function offer(use: TagUse, page: Page, items: Iteration): void {
  const list = page.hold('list', asList(items))
  const name = use.literal('var')
  if (name) page.set(name, list, 'action')
  page.nest({ push: list }, () => page.render(use.node.children))
}

const sourceOf = (use: TagUse, page: Page): Iteration => iterationOf(use.value('source') ?? topOfStack(page))

/** The function behind an attribute that is a function, or an object with the method that Java's interface has. */
function callback(use: TagUse, page: Page, attribute: string, method: string): Code | undefined {
  const value = use.value(attribute)
  if (!value) return undefined
  const { type } = value
  if (type.kind === 'function' || type.kind === 'unknown') return code`${runtime('asCallback')}(${value.code})`
  if (type.kind === 'object' && type.shape.methods.has(method)) {
    const held = page.hold(attribute, value).code
    return code`${runtime('asCallback')}(${member(held, method, isNullable(type))}, ${held})`
  }
  page.fail(
    invalidTagAttribute(use.position, use.node.name, attribute, `a function, or an object with a ${method}() method`),
  )
  return undefined
}

export const subsetTag: Tag = {
  attributes: ['source', 'start', 'count', 'decider', 'var'],
  aliases,
  compile(use, page) {
    const { items, element } = sourceOf(use, page)
    const [start, count] = ['start', 'count'].map((name) => wholeNumber(use, name, page))
    const decide = callback(use, page, 'decider', 'decide')
    offer(use, page, {
      items: code`${runtime('subsetOf')}(${items}, ${start ?? 0}, ${count ?? -1}, ${decide})`,
      element,
    })
  },
}

export const sortTag: Tag = {
  attributes: ['source', 'comparator', 'var'],
  required: ['comparator'],
  aliases,
  compile(use, page) {
    const { items, element } = sourceOf(use, page)
    offer(use, page, {
      items: code`${runtime('sortedBy')}(${items}, ${callback(use, page, 'comparator', 'compare')})`,
      element,
    })
  },
}

export const generatorTag: Tag = {
  attributes: ['val', 'separator', 'count', 'var'],
  required: ['val'],
  aliases,
  compile(use, page) {
    const text = toText(use.value('val') ?? absent, page.scope)
    const tokens = code`${runtime('tokensOf')}(${text}, ${use.text('separator')?.code ?? ','})`
    const count = wholeNumber(use, 'count', page)
    offer(use, page, {
      items: count ? code`${runtime('subsetOf')}(${tokens}, 0, ${count})` : tokens,
      element: stringType,
    })
  },
}

/** A tag that makes one list of those in its params. */
const combining = (combine: string): Tag => ({
  attributes: ['var'],
  aliases,
  compile(use, page) {
    const lists = use.body().parameters.map(({ value, isRepeated }) => {
      if (!isRepeated || value.type.kind !== 'array') return iterationOf(value)
      const list = page.local('list')
      const { items, element } = iterationOf({ code: list, type: value.type.element })
      return { items: code`...${value.code}.map((${list}) => ${items})`, element }
    })
    const element = commonType(lists.map((list) => list.element))
    const items = code`${runtime(combine)}<${spell(element)}>(${array(lists.map((list) => list.items))})`
    const name = use.literal('var')
    if (name) page.set(name, asList({ items, element }), 'action')
  },
})

export const appendTag: Tag = combining('appended')
export const mergeTag: Tag = combining('interleaved')
