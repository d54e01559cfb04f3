import type { IncomingMessage, ServerResponse } from 'node:http'
import { adoptBody } from '../binding/parsed-form.js'
import type { Application } from '../core/application.js'
import { route } from '../core/handle.js'
import type { Response } from '../http/response.js'
import { openExchange } from './exchange.js'
import { answer } from './node.js'

/** What is left of a request's target below a prefix; an empty text, to which nothing answers, if it is outside. */
export function below(prefix: string, target: string): string {
  if (!prefix) return target
  if (!target.startsWith(prefix) || /[^/?]/.test(target.charAt(prefix.length))) return ''
  return `/${target.slice(prefix.length).replace(/^\//, '')}`
}

/** What Express and Connect add to a request. */
interface HostedRequest extends IncomingMessage {
  readonly originalUrl?: string
  readonly baseUrl?: string
  readonly body?: unknown
}

/** Answers if something is mapped. Otherwise it has touched neither the request nor the response, and gives false. */
export function answerIfMapped(
  application: Application,
  request: HostedRequest,
  outgoing: ServerResponse,
  prefix: string,
  claim?: () => void,
): boolean {
  const exchange = openExchange(application, request, below(prefix, request.url ?? '/'), mountOf(request) + prefix)
  exchange.mergeHead = () => mergeHead(exchange.response, outgoing)
  if (request.readableEnded) adoptBody(exchange, request.body)
  const mapping = route(exchange)
  if (!mapping) return false
  claim?.()
  void answer(exchange, mapping, outgoing)
  return true
}

/** The host may have set headers of its own: its cookies stay, and ours replace the rest. */
function mergeHead({ statusCode, headers }: Response, outgoing: ServerResponse): void {
  const names = headers.filter((_, index) => index % 2 === 0)
  for (const name of names) if (name !== 'set-cookie' && name !== 'vary') outgoing.removeHeader(name)
  for (const [index, name] of names.entries()) outgoing.appendHeader(name, headers[index * 2 + 1] ?? '')
  outgoing.writeHead(statusCode)
}

function mountOf({ baseUrl, originalUrl, url = '/' }: HostedRequest): string {
  if (baseUrl !== undefined) return baseUrl
  // Connect only keeps the URL as it was before it took the prefix off.
  const [whole = '', rest = ''] = [originalUrl ?? url, url].map((target) => target.split('?')[0]?.replace(/\/$/, ''))
  return whole.endsWith(rest) ? whole.slice(0, whole.length - rest.length) : ''
}
