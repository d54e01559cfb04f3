import { code } from '../../../templates/code.js'
import { invalidTagAttribute } from '../../diagnostics/catalogue/views.js'
import { toUnescapedText } from '../../expressions/conversions.js'
import type { Value } from '../../expressions/scope.js'
import { useSessions } from '../../sessions/feature.js'
import type { Page } from '../page.js'
import type { TagUse } from './tag.js'

const scopes = ['action', 'page', 'request', 'session', 'application']

export function scopeOf(use: TagUse, page: Page, fallback: 'action' | 'page'): string {
  const scope = use.literal('scope')?.toLowerCase() ?? fallback
  if (scopes.includes(scope)) return scope
  page.build.report(invalidTagAttribute(use.position, use.node.name, 'scope', 'page, request, session or application'))
  return fallback
}

/** Sets a variable of the page, or an attribute of the request, the HTTP session or the application. */
export function assign(page: Page, scope: string, name: string, value: Value): void {
  if (scope === 'request') page.statement(code`context.attributes.set(${name}, ${value.code})`)
  else if (scope === 'application') page.statement(code`context.application.set(${name}, ${value.code})`)
  else if (scope === 'session') {
    useSessions(page.build)
    const stored = value.type.kind === 'markup' ? toUnescapedText(value, page.scope) : value.code
    page.statement(code`context.session.set<string>(${name}, ${stored})`)
  } else page.set(name, value, scope === 'action' ? 'action' : 'page')
}

/** What most data tags do with their result: keep it if they have a `var`, else print it. */
export function printOrKeep(use: TagUse, page: Page, value: Value): void {
  const name = use.literal('var')
  if (name) assign(page, scopeOf(use, page, use.node.tag.ignoresOgnl ? 'page' : 'action'), name, value)
  else page.print(value, { escaper: 'escapeHtml' })
}
