import { actionsAtUrl } from '../../embedded-actions.js'
import { includeUrl } from '../inclusion.js'
import type { Tag } from '../tag.js'

export const includeTag: Tag = {
  attributes: ['value', 'id'],
  required: ['value'],
  aliases: { page: 'value' },
  runs: (node, path, build) => actionsAtUrl(node, 'value', path, build),
  compile(use, page) {
    includeUrl(use.parts('value') ?? [], use.body().parameters, use.position, page)
  },
}
