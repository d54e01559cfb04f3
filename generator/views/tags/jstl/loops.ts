import { code, runtime } from '../../../../templates/code.js'
import { stringType } from '../../../classes/types.js'
import { missingTagAttribute } from '../../../diagnostics/catalogue/views.js'
import { type Iteration, iterationOf, toText } from '../../../expressions/index.js'
import type { Page } from '../../page.js'
import { boundsOf, type Loop, statusType, within, writeLoop } from '../loops.js'
import type { Tag, TagUse } from '../tag.js'

const attributes = ['items', 'var', 'varStatus', 'begin', 'end', 'step']

function compileLoop(use: TagUse, page: Page, all: Iteration | undefined): void {
  const bounds = boundsOf(use, page)
  const source = bounds ? within(all, bounds, page) : all
  const name = use.literal('var')
  const statusName = use.literal('varStatus')
  if (!source) {
    page.fail(missingTagAttribute(use.position, use.node.name, 'items'))
    return
  }
  const range = bounds ? code`, ${bounds.begin}, ${bounds.end}, ${bounds.step}` : code``
  const status: Loop['status'] = (item, offset, length) => ({
    code: code`new ${runtime('JstlLoopStatus')}(${item.code}, ${offset}, ${length}${range})`,
    type: statusType(use, item.type),
  })
  writeLoop(use, page, {
    source,
    itemName: name || 'item',
    status: statusName ? status : undefined,
    write(item, status) {
      const variables = { ...(name && { [name]: item }), ...(statusName && status && { [statusName]: status }) }
      page.nest({ variables, isPrivate: true }, () => page.render(use.node.children))
    },
  })
}

export const forEachTag: Tag = {
  attributes,
  ignoresOgnl: true,
  sets: () => [],
  compile(use, page) {
    const value = use.value('items')
    // Unlike Struts' iterator, JSTL takes a string for a comma-separated list.
    if (value?.type.kind === 'string') {
      compileLoop(use, page, {
        items: code`${runtime('splitAtAny')}(${toText(value, page.scope)}, ',')`,
        element: stringType,
      })
    } else if (value?.type.kind === 'unknown') {
      compileLoop(use, page, iterationOf({ ...value, code: code`${runtime('splitIfText')}(${value.code})` }))
    } else compileLoop(use, page, value && iterationOf(value))
  },
}

export const forTokensTag: Tag = {
  attributes: [...attributes, 'delims'],
  required: ['items', 'delims'],
  ignoresOgnl: true,
  sets: () => [],
  compile(use, page) {
    compileLoop(use, page, {
      items: code`${runtime('splitAtAny')}(${use.text('items')?.code}, ${use.text('delims')?.code})`,
      element: stringType,
    })
  },
}
