import { type Code, code, list, runtime } from '../../../templates/code.js'
import type { Position } from '../../diagnostics/diagnostic.js'
import { checkDestination } from '../../link/checks/destination.js'
import type { Page } from '../page.js'
import { textFromParts } from '../render/tag-use.js'
import type { TagUse, Text } from './tag.js'

/** The URL of the action that a tag's `action`, `namespace` and `method` name, checked as far as they are constant. */
export function actionLink(action: Text, namespace: Text | undefined, method: Text | undefined, page: Page): Code {
  if (action.constant !== undefined && (!namespace || namespace.constant !== undefined)) {
    checkAction(action.constant, namespace?.constant ?? page.namespace, method?.constant, action.position, page)
  }
  const rest = method ? [namespace?.code ?? code`undefined`, method.code] : namespace ? [namespace.code] : []
  const isPlain = action.constant !== undefined && !/[?#]/.test(action.constant)
  return code`${runtime(isPlain ? 'actionUrl' : 'actionUrlWithQuery')}(${list([code`context`, action.code, ...rest])})`
}

export function checkAction(
  action: string,
  namespace: string | undefined,
  method: string | undefined,
  position: Position,
  page: Page,
): void {
  if (namespace === undefined) return
  const { routes } = page.build
  const name = action.replace(/[?#].*/s, '')
  const path = `/${namespace}/${name}`.replace(/\/{2,}/g, '/')
  const isOdd = /[/.]/.test(name) && !routes.isMapped({ namespace, name })
  const destination = isOdd ? (routes.parse(path) ?? splitPath(path)) : { namespace, name }
  checkDestination(page.build, { method, ...destination }, position)
}

function splitPath(path: string): { readonly namespace: string; readonly name: string } {
  const slash = path.lastIndexOf('/')
  return { namespace: path.slice(0, slash) || '/', name: path.slice(slash + 1) }
}

/** A URL that a view spells out, checked if it is a constant path with an action's extension. */
export function writtenLink(use: TagUse, attribute: string, page: Page): Code | undefined {
  const parts = use.parts(attribute)
  const position = use.source(attribute)?.position ?? use.position
  if (!parts) return undefined
  const [first] = parts
  const text = textFromParts(parts, position, page.scope)
  const path =
    typeof first === 'string' && (parts.length === 1 || first.includes('?')) ? first.replace(/[?#].*/s, '') : ''
  const destination =
    /^\/[^/].*\.\w+$/.test(path) && !page.build.files.webFiles().has(path) ? page.build.routes.parse(path) : undefined
  if (destination) checkDestination(page.build, destination, position)
  return typeof first === 'string' && /[/?#:]/.test(first)
    ? text.code
    : code`${runtime('withoutScriptScheme')}(${text.code})`
}
