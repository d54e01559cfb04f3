import { randomBytes } from 'node:crypto'
import type { ActionContext } from '../core/action-context.js'
import type { Context } from '../core/context.js'
import { Slot } from '../core/slot.js'

/**
 * A content security policy of the application's own. Name the class in the `csp` param `cspSettingsClassName`.
 * @example directives(nonce: string) { return `default-src 'self'; script-src 'nonce-${nonce}'` }
 */
export interface CspSettings {
  directives(nonce: string): string
}

/** An action with a content security policy of its own. */
export interface CspSettingsAware {
  getCspSettings(): CspSettings
}

export interface ContentPolicy {
  readonly enforces?: boolean | undefined
  readonly reportUri?: string | undefined
  readonly reportTo?: string | undefined
  readonly settings?: CspSettings | undefined
}

const policies = /* @__PURE__ */ new Slot<ContentPolicy>()
const nonces = /* @__PURE__ */ new Slot<string>()
const reportOnly: ContentPolicy = {}

/** The default policy neither blocks nor reports anywhere, so it is sent only with a page that takes a nonce. */
export function useContentPolicy(context: Context, policy = reportOnly): void {
  policies.set(context.exchange, policy)
  if (policy !== reportOnly) sendPolicy(context, policy)
}

/**
 * The nonce that lets a script of this response run; `''` if the route has no `csp` interceptor.
 * @example html`<script nonce="${cspNonce(context)}">start()</script>`
 */
export function cspNonce(actionContext: ActionContext): string {
  const context = actionContext as Context
  const policy = policies.get(context.exchange)
  if (!policy) return ''
  const known = nonces.get(context.exchange)
  if (known !== undefined) return known
  const nonce = createNonce(context)
  sendPolicy(context, policy)
  return nonce
}

function createNonce({ exchange }: Context): string {
  return nonces.set(exchange, randomBytes(18).toString('base64url'))
}

function sendPolicy(context: Context, { enforces, reportUri, reportTo, settings }: ContentPolicy): void {
  const nonce = nonces.get(context.exchange)
  const directives = [settings ? settings.directives(nonce ?? createNonce(context)) : strictDirectives(nonce)]
  if (reportUri) directives.push(`report-uri ${reportUri}`)
  if (reportTo) directives.push(`report-to ${reportTo}`)
  // The exchange's own response: an action embedded in a page writes to another, whose headers are not sent.
  context.exchange.response.setHeader(
    enforces ? 'content-security-policy' : 'content-security-policy-report-only',
    directives.join('; '),
  )
}

function strictDirectives(nonce: string | undefined): string {
  const trusted = nonce === undefined ? '' : `'nonce-${nonce}' `
  return `object-src 'none'; script-src ${trusted}'strict-dynamic' http: https:; base-uri 'none'`
}
