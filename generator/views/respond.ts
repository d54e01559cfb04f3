import { awaited, type Code, code, lines, runtime } from '../../templates/code.js'
import type { Scope } from '../expressions/scope.js'
import type { Channel } from './page.js'
import { renderFunctions } from './render/functions.js'
import { startOf } from './render/landing.js'
import type { Site } from './render/site.js'
import type { ViewTree } from './tree.js'
import type { ViewUse } from './views.js'

const defaultContentType = 'text/html;charset=UTF-8'

/** Statements that render a view into `context.response`. `provided` is the state of channels around it. */
export function respondWith(
  view: ViewTree,
  scope: Scope,
  use: ViewUse,
  provided: ReadonlyMap<Channel<unknown>, unknown> = new Map(),
): Code {
  const contentType = withCharset(use.contentType ?? view.contentType ?? defaultContentType)
  const site: Site = {
    role: 'response',
    landing: startOf(contentType),
    stack: scope.stack,
    actionIndex: scope.stack.findIndex((value) => value.code === scope.action?.code),
    earlierActions: () => scope.earlierActions,
    namespace: () => use.namespace,
    variable: (name) => {
      const value = scope.variables.get(name)
      return value && { value, reach: 'file' }
    },
    variableNames: () => [...scope.variables.keys()],
    channels: () => [...provided.keys()],
    enclosing: <T>(channel: Channel<T>) => provided.get(channel) as T | undefined,
  }
  const render = renderFunctions(scope.build).get(view, site, use.position)
  if (render.fault) return render.call(site)
  const send = (markup: Code): Code => code`context.response.render(${encoded(markup, contentType)}, ${contentType})`
  if (!render.mayEnd) return send(render.call(site))
  return lines([code`const page = ${render.call(site)}`, code`if (page !== undefined) ${send(code`page`)}`])
}

export const charsetOf = (contentType: string | undefined): string | undefined =>
  /;\s*charset\s*=\s*["']?([\w.:-]+)/i.exec(contentType ?? '')?.[1]

/** Also drops what no header may hold. */
function withCharset(contentType: string): string {
  const header = contentType
    .replace(/[^\x20-\x7e]/g, '')
    .replace(/\s*;\s*/g, ';')
    .replace(/;$/, '')
    .trim()
  return charsetOf(header) ? header : `${header};charset=UTF-8`
}

function encoded(markup: Code, contentType: string): Code {
  const charset = charsetOf(contentType) ?? ''
  if (/^utf-?8$/i.test(charset)) return markup
  if (/^(iso-?8859[-_]1|latin-?1)$/i.test(charset)) return code`${runtime('encodeLatin1')}(${markup})`
  return awaited(code`${runtime('encodePage')}(${markup}, ${charset})`)
}
