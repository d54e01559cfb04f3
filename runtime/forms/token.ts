import type { Context } from '../core/context.js'
import { Slot } from '../core/slot.js'
import { escapeHtml } from '../html/markup.js'
import { issueToken } from '../session/tokens.js'

/** A session keeps one token of each name, so the forms of one page have to share it. */
const issued = /* @__PURE__ */ new Slot<Map<string, string>>()

/** The two hidden fields that the `token` and `tokenSession` interceptors read. */
export function tokenFields(context: Context, name: string): string {
  const tokens = issued.get(context.exchange) ?? issued.set(context.exchange, new Map())
  const token = tokens.get(name) ?? issueToken(context, name)
  tokens.set(name, token)
  const field = escapeHtml(name)
  return (
    `<input type="hidden" name="struts.token.name" value="${field}"/>\n` +
    `<input type="hidden" name="${field}" value="${escapeHtml(token)}"/>`
  )
}
