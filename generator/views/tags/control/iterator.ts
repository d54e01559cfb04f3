import { code, runtime } from '../../../../templates/code.js'
import { iterationOf } from '../../../expressions/index.js'
import { boundsOf, type Loop, statusType, within, writeLoop } from '../loops.js'
import { topOfStack } from '../operands.js'
import type { Tag } from '../tag.js'

export const iteratorTag: Tag = {
  attributes: ['value', 'var', 'status', 'begin', 'end', 'step'],
  aliases: { id: 'var' },
  compile(use, page) {
    const bounds = boundsOf(use, page)
    const value = use.value('value') ?? (bounds?.end ? undefined : topOfStack(page))
    const all = value && iterationOf(value)
    const source = bounds ? within(all, bounds, page) : all
    const name = use.literal('var')
    const statusName = use.literal('status')
    if (!source) return

    const status: Loop['status'] = (_, offset, length) => ({
      code: code`new ${runtime('LoopStatus')}(${offset}, ${length})`,
      type: statusType(use, undefined),
    })
    writeLoop(use, page, {
      source,
      itemName: name || 'item',
      status: statusName ? status : undefined,
      write(item, status) {
        // The variable outlives the loop, and the status does not.
        if (name) page.set(name, item, 'file')
        const variables = statusName && status ? { [statusName]: status } : {}
        page.nest({ push: item, variables }, () => page.render(use.node.children))
      },
    })
  },
}
