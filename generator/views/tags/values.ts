import { type Code, code, literal, runtime } from '../../../templates/code.js'
import { intType, stringType } from '../../classes/types.js'
import { invalidTagAttribute } from '../../diagnostics/catalogue/views.js'
import { coerce, toText } from '../../expressions/index.js'
import { asMarkup } from '../../expressions/markup.js'
import type { Scope, Value } from '../../expressions/scope.js'
import { absent, isSurely } from '../../expressions/values.js'
import { useSessions } from '../../sessions/feature.js'
import type { Page } from '../page.js'
import type { TagUse, Text } from './tag.js'

export const asString = (text: Code): Value => ({ code: text, type: stringType })

export const topOfStack = (page: Page): Value => page.scope.stack[0] ?? absent

/** The value as text for a place that is not HTML. */
export function plainText(value: Value, scope: Scope): Code {
  const text = toText(value, scope)
  return value.type.kind === 'markup' ? code`${runtime('unescapeHtml')}(${text})` : text
}

export function trim({ code: text, constant }: Pick<Text, 'code' | 'constant'>): Code {
  return constant === undefined ? code`${text}.trim()` : literal(constant.trim())
}

/** A tag's body as a value, without the white space around it. */
export function bodyValue(use: TagUse, page: Page): Value {
  const body = page.capture(() => page.render(use.node.children))
  const isPlain = body.constant !== undefined && !/["&'<>]/.test(body.constant)
  return isPlain ? asString(trim(body)) : asMarkup(trim(body))
}

/** An attribute as a whole number. */
export function wholeNumber(use: TagUse, name: string, page: Page): Code | undefined {
  const written = use.source(name)?.text.trim() ?? ''
  if (/^-?\d{1,9}$/.test(written)) return literal(Number(written))
  const value = use.value(name)
  return value && (isSurely(value, 'number') ? value.code : coerce(value, intType, page.scope))
}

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
    const stored = value.type.kind === 'markup' ? plainText(value, page.scope) : value.code
    page.statement(code`context.session.set<string>(${name}, ${stored})`)
  } else page.set(name, value, scope === 'action' ? 'action' : 'page')
}

/** What most data tags do with their result: keep it if they have a `var`, else print it. */
export function printOrKeep(use: TagUse, page: Page, value: Value): void {
  const name = use.literal('var')
  if (name) assign(page, scopeOf(use, page, use.node.tag.ignoresOgnl ? 'page' : 'action'), name, value)
  else page.print(value, { escaper: 'escapeHtml' })
}
