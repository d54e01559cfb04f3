import type { Context } from '../core/context.js'
import { escapeHtml } from '../html/markup.js'
import { cspNonce } from '../interceptors/content-policy.js'

/** A page that posts the request's parameters on to the URL. Without scripts it shows a button. */
export function postbackPage(context: Context, url: string): string {
  if (/^(?!https?:)[a-z][a-z\d+.-]*:/i.test(url)) throw new Error('A postback result can post only to an HTTP URL.')
  let fields = ''
  for (const [name, values] of context.parameters) {
    if (name.startsWith('action:')) continue
    for (const value of values)
      fields += `<input type="hidden" name="${escapeHtml(name)}" value="${escapeHtml(value)}"/>`
  }
  // The page is UTF-8, but what it posts is read in the application's charset.
  const { requestEncoding } = context.exchange.application.definition
  const charset = requestEncoding ? ` accept-charset="${escapeHtml(requestEncoding)}"` : ''
  const nonce = cspNonce(context)
  // A field named "submit" hides the form's own method.
  const submit = context.parameters.has('submit')
    ? 'HTMLFormElement.prototype.submit.call(document.forms[0])'
    : 'document.forms[0].submit()'
  return (
    `<!DOCTYPE html><html><body><form action="${escapeHtml(url)}" method="POST"${charset}>${fields}` +
    '<noscript><button>Continue</button></noscript></form>' +
    `<script${nonce && ` nonce="${escapeHtml(nonce)}"`}>setTimeout(function(){${submit};},0);</script></body></html>`
  )
}
