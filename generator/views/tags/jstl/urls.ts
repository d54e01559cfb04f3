import { type Code, code, runtime } from '../../../../templates/code.js'
import { invalidTagAttribute } from '../../../diagnostics/catalogue/views.js'
import { asMarkup } from '../../../expressions/markup.js'
import { asString } from '../../../expressions/values.js'
import type { Page } from '../../page.js'
import { escaped, urlEscapersFor } from '../../render/escaping.js'
import { includeUrl } from '../inclusion.js'
import { writtenLink } from '../links.js'
import { parameterEntries } from '../parameters.js'
import { printOrKeep } from '../scopes.js'
import type { Tag, TagUse } from '../tag.js'

function urlOf(use: TagUse, attribute: string, page: Page): Code {
  const { parameters } = use.body()
  const written = writtenLink(use, attribute, page)
  const root = use.text('context')?.code
  const base = root
    ? code`${runtime('onThisHost')}(${root} + ${written})`
    : code`${runtime('inContext')}(context, ${written})`
  if (parameters.length === 0) return code`${runtime('buildUrl')}(${base})`
  return code`${runtime('buildUrl')}(${base}, { added: ${parameterEntries(parameters, page)} })`
}

export const urlTag: Tag = {
  attributes: ['value', 'context', 'var', 'scope'],
  required: ['value'],
  ignoresOgnl: true,
  compile(use, page) {
    const url = urlOf(use, 'value', page)
    if (use.has('var')) printOrKeep(use, page, asString(url))
    else page.write(escaped(url, urlEscapersFor(page.landing)))
  },
}

export const redirectTag: Tag = {
  attributes: ['url', 'context'],
  required: ['url'],
  ignoresOgnl: true,
  compile(use, page) {
    page.statement(code`context.response.redirect(${urlOf(use, 'url', page)})`)
    page.end()
  },
}

export const importTag: Tag = {
  attributes: ['url', 'var', 'scope', 'charEncoding'],
  required: ['url'],
  ignoresOgnl: true,
  urlAttribute: 'url',
  compile(use, page) {
    const url = use.parts('url') ?? []
    const write = (): void => includeUrl(url, use.body().parameters, use.position, page)
    if (typeof url[0] === 'string' && /^\w+:/.test(url[0])) {
      page.fail(
        invalidTagAttribute(
          use.position,
          use.node.name,
          'url',
          'a path of this application, and fetch from other hosts in an action',
        ),
      )
    } else if (use.has('var')) printOrKeep(use, page, asMarkup(page.capture(write).code))
    else write()
  },
}
