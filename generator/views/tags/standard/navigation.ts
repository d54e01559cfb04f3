import { awaited, code, runtime } from '../../../../templates/code.js'
import { checkDestination } from '../../../link/checks/destination.js'
import { textFromParts } from '../../render/tag-use.js'
import { respondWith } from '../../respond.js'
import { resolvePath, treeOf } from '../../sources.js'
import { includeUrl, queryText, splitUrl } from '../inclusion.js'
import { bodyValue } from '../operands.js'
import { addParameter, parameterEntries } from '../parameters.js'
import type { Tag } from '../tag.js'

export const includeAction: Tag = {
  attributes: ['page', 'flush'],
  required: ['page'],
  ignoresOgnl: true,
  urlAttribute: 'page',
  compile(use, page) {
    includeUrl(use.parts('page') ?? [], use.body().parameters, use.position, page)
  },
}

export const forwardAction: Tag = {
  attributes: ['page'],
  required: ['page'],
  ignoresOgnl: true,
  urlAttribute: 'page',
  compile(use, page) {
    const { position } = use
    const { build } = page
    const { parameters } = use.body()
    const { path, query } = splitUrl(use.parts('page') ?? [])
    if (query.length > 0) page.statement(code`${runtime('addQuery')}(context, ${queryText(query, position, page)})`)
    if (parameters.length > 0)
      page.statement(code`${runtime('addParameters')}(context, ${parameterEntries(parameters, page)})`)

    const { code: text, constant } = textFromParts(path, position, page.scope)
    const target = constant === undefined ? undefined : resolvePath(page.path, constant)
    const view = target && treeOf(build, target)
    const destination = target && !view && !build.files.webFiles().has(target) && build.routes.parse(target)
    if (destination) checkDestination(build, destination, position)
    const url = target ?? code`${runtime('resolveLocation')}(${text}, ${page.path})`
    const statements = view
      ? respondWith(view, { ...page.scope, variables: new Map() }, { position, namespace: page.namespace })
      : awaited(code`${runtime('forward')}(context, ${url})`)
    page.statement(code`
      {
        ${statements}
      }
    `)
    page.end()
  },
}

/** `jsp:param`, `c:param` and `fmt:param`. */
export const plainParam: Tag = {
  attributes: ['name', 'value'],
  ignoresOgnl: true,
  compile: (use, page) => addParameter(use, page, use.text('name'), use.value('value') ?? bodyValue(use, page)),
}
