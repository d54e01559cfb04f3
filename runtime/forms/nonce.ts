import type { Context } from '../core/context.js'
import { escapeHtml } from '../html/markup.js'
import { cspNonce } from '../interceptors/content-policy.js'

/** ` nonce="..."`, or nothing on a route without the `csp` interceptor. */
export function nonceAttribute(context: Context): string {
  const nonce = cspNonce(context)
  return nonce && ` nonce="${escapeHtml(nonce)}"`
}
