import { EventEmitter } from 'node:events'
import { type ClientRequest, request as httpRequest, type IncomingMessage } from 'node:http'
import { request as httpsRequest } from 'node:https'
import { isIP } from 'node:net'
import type { Exchange } from '../core/exchange.js'
import { HttpError } from '../http/errors.js'
import { requestHeaders, responseHeaders } from './headers.js'

export interface OldServer {
  readonly url: URL
  /** Where the application is there, if that is not where it is here. */
  readonly contextPath: string | undefined
  /** The milliseconds of silence after which it is given up; 0 for no limit. */
  readonly timeout: number
  /** This process in a `Via` header. */
  readonly id: string
}

/** Passes a request on as it arrives, and makes the old server's answer the response, still as a stream. */
export async function proxy(exchange: Exchange, server: OldServer): Promise<void> {
  const { incoming, response, path, query } = exchange
  if (incoming.headers.via?.includes(server.id))
    throw new HttpError(508, 'GUSSET_FALLBACK_URL leads back to this server.')
  if (exchange.parsedBody !== undefined && incoming.readableDidRead) {
    throw new HttpError(
      500,
      'The host has read the body, so it cannot go to the old server. Mount Gusset before the body parser.',
    )
  }
  const { url } = server
  const outgoing = (url.protocol === 'https:' ? httpsRequest : httpRequest)(url, {
    method: incoming.method,
    path: `${server.contextPath ?? exchange.contextPath}${path}${query ? `?${query}` : ''}`,
    headers: requestHeaders(exchange, server),
    // The Host header is the client's, but the certificate is the old server's.
    servername: isIP(url.hostname.replace(/^\[|\]$/g, '')) ? '' : url.hostname,
    // A kept connection may be closed just as it is used, and a streamed body cannot be sent twice.
    agent: false,
    timeout: server.timeout,
  })
  const answer = await send(exchange, outgoing)
  response.statusCode = answer.statusCode ?? 502
  for (const [name, value] of responseHeaders(exchange, server, answer)) response.appendHeader(name, value)
  response.send(answer)
}

function send(exchange: Exchange, outgoing: ClientRequest): Promise<IncomingMessage> {
  const { incoming } = exchange
  const connection = incoming.socket instanceof EventEmitter ? incoming.socket : undefined
  return new Promise((resolve, reject) => {
    // With no message, so that it is not logged: a client that leaves is no fault.
    const abandon = (): void => void outgoing.destroy(new HttpError(499, ''))
    connection?.once('close', abandon)
    incoming.once('error', abandon)
    exchange.defer(() => {
      connection?.off('close', abandon)
      outgoing.destroy()
      // What the old server did not wait for must not stall the connection.
      incoming.unpipe(outgoing).resume()
    })
    outgoing.on('timeout', () => outgoing.destroy(new HttpError(504, 'The old server did not answer in time.')))
    outgoing.on('error', (cause) =>
      reject(
        cause instanceof HttpError ? cause : new HttpError(502, 'The old server could not be reached.', { cause }),
      ),
    )
    outgoing.on('response', resolve)
    incoming.pipe(outgoing)
  })
}
