import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Application } from '../core/application.js'
import { route } from '../core/handle.js'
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
  exchange.isMounted = true
  if (request.readableEnded) exchange.parsedBody = request.body
  const mapping = route(exchange)
  if (!mapping) return false
  claim?.()
  void answer(exchange, mapping, outgoing)
  return true
}

function mountOf({ baseUrl, originalUrl, url = '/' }: HostedRequest): string {
  if (baseUrl !== undefined) return baseUrl
  // Connect only keeps the URL as it was before it took the prefix off.
  const [whole = '', rest = ''] = [originalUrl ?? url, url].map((target) => target.split('?')[0]?.replace(/\/$/, ''))
  return whole.endsWith(rest) ? whole.slice(0, whole.length - rest.length) : ''
}
