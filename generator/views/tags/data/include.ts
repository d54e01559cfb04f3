import { positionAt } from '../../../diagnostics/diagnostic.js'
import { compileOgnl } from '../../../expressions/index.js'
import type { Page } from '../../page.js'
import { includeUrl } from '../inclusion.js'
import type { Parts, Tag, TagUse } from '../tag.js'

export const includeTag: Tag = {
  attributes: ['value', 'id'],
  required: ['value'],
  aliases: { page: 'value' },
  urlAttribute: 'value',
  compile(use, page) {
    includeUrl(partsOf(use, page), use.body().parameters, use.position, page)
  },
}

/** `%{'/rows/' + kind + '.jsp'}` is read as `/rows/%{kind}.jsp`, so that its ends narrow down the views. */
function partsOf(use: TagUse, page: Page): Parts {
  const source = use.source('value')
  const [, opening, start, middle, end] =
    /^(%\{\s*'([^'\\]*)'\s*\+\s*)([\w#.]+)\s*\+\s*'([^'\\]*)'\s*\}$/.exec(source?.text ?? '') ?? []
  if (!source || !opening || !middle) return use.parts('value') ?? []
  return [
    start ?? '',
    compileOgnl({ text: middle, position: positionAt(source, opening.length) }, page.scope),
    end ?? '',
  ]
}
