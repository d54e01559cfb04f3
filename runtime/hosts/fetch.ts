import { Readable } from 'node:stream'
import { adoptBody } from '../binding/parsed-form.js'
import type { Application } from '../core/application.js'
import { respondWithError } from '../core/error-page.js'
import type { Exchange } from '../core/exchange.js'
import { handle, route } from '../core/handle.js'
import type { Incoming } from '../http/incoming.js'
import { isStream } from '../http/response.js'
import { openExchange } from './exchange.js'
import { firstBytes } from './first-bytes.js'
import { below } from './mounted.js'

export interface FetchOptions {
  /** What the host made of the body, if it has read it: a parsed form or JSON, text or bytes. */
  readonly body?: unknown
  /** The client's address, which a `Request` does not carry. */
  readonly remoteAddress?: string | undefined
}

export async function answerFetch(
  application: Application,
  request: Request,
  prefix: string,
  options: FetchOptions | undefined,
): Promise<Response> {
  const exchange = await exchangeFor(application, request, prefix, options)
  await handle(exchange, route(exchange))
  return toResponse(exchange)
}

export async function exchangeFor(
  application: Application,
  request: Request,
  prefix = '',
  options: FetchOptions = {},
): Promise<Exchange> {
  const url = new URL(request.url)
  const unread = request.bodyUsed || options.body !== undefined ? null : request.body
  const stream = unread ? Readable.from(unread, { objectMode: false }) : Readable.from([])
  // An aborted body fails the stream, perhaps before anything reads it.
  stream.on('error', () => {})
  const incoming: Incoming = Object.assign(stream, {
    method: request.method,
    headers: { host: url.host, ...Object.fromEntries(request.headers) },
    socket: { encrypted: url.protocol === 'https:', remoteAddress: options.remoteAddress },
  })
  // Read to its end, as the host has left the real one, so that a form is never taken for an empty one.
  if (request.bodyUsed) await stream.toArray()

  const exchange = openExchange(application, incoming, below(prefix, url.pathname + url.search), prefix)
  adoptBody(exchange, options.body)
  return exchange
}

export async function toResponse(exchange: Exchange): Promise<Response> {
  const { response, incoming, application } = exchange
  const hasNoBody = (): boolean => incoming.method === 'HEAD' || [204, 205, 304].includes(response.statusCode)
  const failure = isStream(response.body) && !hasNoBody() ? await firstBytes(response.body) : undefined
  if (failure) await respondWithError(exchange, failure)

  const { body = '' } = response
  const content = isStream(body) ? body : Buffer.from(body)
  if (!isStream(content) && response.statusCode !== 204 && response.statusCode !== 304) response.measure(content.length)
  const headers = new Headers()
  for (let index = 0; index < response.headers.length; index += 2) {
    headers.append(response.headers[index] ?? '', response.headers[index + 1] ?? '')
  }
  const init = { status: response.statusCode, headers }

  if (isStream(content) && !hasNoBody() && !content.destroyed) {
    content.once('error', (error) => error.name === 'AbortError' || application.logFault(exchange, error))
    content.once('close', () => void exchange.close())
    return new Response(Readable.toWeb(content) as ReadableStream<Uint8Array>, init)
  }
  if (isStream(content)) content.destroy()
  void exchange.close()
  return new Response(hasNoBody() || isStream(content) ? null : content, init)
}
