import { awaited, type Code, code, lines, runtime } from '../../../templates/code.js'
import { stringType } from '../../classes/types.js'
import { missingInclude } from '../../diagnostics/catalogue/views.js'
import type { Position } from '../../diagnostics/diagnostic.js'
import { checkDestination } from '../../link/checks/destination.js'
import { failure } from '../../link/failure.js'
import { readSource } from '../jsp/encoding.js'
import type { Branch, Inclusion, Page } from '../page.js'
import { textFromParts } from '../render/tag-use.js'
import { resolvePath, treeOf, viewSources } from '../sources.js'
import type { ViewTree } from '../tree.js'
import { parameterEntries } from './parameters.js'
import type { Parameter, Parts } from './tag.js'

/** More would multiply the views by the actions that include them. */
const mostTypedCandidates = 20

/** Renders the view, static file or action at a URL, with more parameters for as long as that lasts. */
export function includeUrl(url: Parts, parameters: readonly Parameter[], position: Position, page: Page): void {
  const { path, query } = splitUrl(url)
  const write = (): void => {
    if (path.every((part) => typeof part === 'string'))
      includePath(resolvePath(page.path, path.join('')), position, page)
    else includeComputed(path, position, page)
  }
  if (query.length === 0 && parameters.length === 0) {
    write()
    return
  }
  const outer = page.local('parameters')
  const added = [
    query.length > 0 && code`${runtime('addQuery')}(context, ${queryText(query, position, page)})`,
    parameters.length > 0 && code`${runtime('addParameters')}(context, ${parameterEntries(parameters, page)})`,
  ]
  page.statement(lines([code`const ${outer} = context.parameters`, ...added]))
  write()
  page.statement(code`context.parameters = ${outer}`)
}

export function splitUrl(url: Parts): { readonly path: Parts; readonly query: Parts } {
  const index = url.findIndex((part) => typeof part === 'string' && part.includes('?'))
  if (index < 0) return { path: url, query: [] }
  const [before = '', ...after] = (url[index] as string).split('?')
  return { path: [...url.slice(0, index), before], query: [after.join('?'), ...url.slice(index + 1)] }
}

/** What is computed in a query is data, and is encoded. */
export function queryText(query: Parts, position: Position, page: Page): Code {
  const encoded = query.map((part) => {
    if (typeof part === 'string') return part
    const text = textFromParts([part], position, page.scope).code
    return { code: code`${runtime('encodeQueryText')}(${text})`, type: stringType }
  })
  return textFromParts(encoded, position, page.scope).code
}

function includePath(path: string, position: Position, page: Page, as: Inclusion = 'page'): void {
  const { build } = page
  const view = treeOf(build, path)
  const file = build.files.webFiles().get(path)
  const destination = view || file ? undefined : build.routes.parse(path)
  if (view) page.include(view, as, position)
  else if (file)
    page.include(staticView(path, readSource(build, path, file, undefined).text, position), 'page', position)
  else if (destination) {
    checkDestination(build, destination, position)
    page.write(code`(${awaited(code`${runtime('includeResponse')}(context, ${path})`)})`)
  } else page.statement(failure(build, missingInclude(position, path, viewSources(build).keys())))
}

const staticView = (path: string, text: string, position: Position): ViewTree => ({
  path,
  nodes: [{ kind: 'text', text, position }],
  faults: [],
})

/** The request picks among the views that fit the constant ends of the path. Anything else is asked for by its URL. */
function includeComputed(parts: Parts, position: Position, page: Page): void {
  const [first, last] = [parts[0], parts.at(-1)].map((part) => (typeof part === 'string' ? part : ''))
  const prefix = first ? resolvePath(page.path, `${first}*`).slice(0, -1) : ''
  const { views } = page.build
  const candidates = views
    .paths()
    .filter((path) => views.isPage(path) && path.startsWith(prefix) && path.endsWith(last ?? '') && path !== page.path)
  const url = page.hold('url', {
    code: code`${runtime('resolveLocation')}(${textFromParts(parts, position, page.scope).code}, ${page.path})`,
    type: stringType,
  }).code
  const as = candidates.length > mostTypedCandidates ? 'candidate' : 'page'
  const branches = candidates.map(
    (path): Branch => ({ test: () => code`${url} === ${path}`, write: () => includePath(path, position, page, as) }),
  )
  const byUrl = (): void => page.write(code`(${awaited(code`${runtime('includeResponse')}(context, ${url})`)})`)
  if (branches.length === 0) byUrl()
  else page.choose([...branches, { test: undefined, write: byUrl }])
}
