import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import { finished, pipeline } from 'node:stream/promises'
import type { Application } from '../core/application.js'
import { respondWithError } from '../core/error-page.js'
import type { Exchange } from '../core/exchange.js'
import { handle, route } from '../core/handle.js'
import type { Pending } from '../core/pending.js'
import { isStream } from '../http/response.js'
import type { Mapping } from '../routing/table.js'
import { openExchange } from './exchange.js'
import { firstBytes } from './first-bytes.js'

/** Answers one request of a `node:http` server. The promise, if there is one, ends with the request's clean-up. */
export function answerRequest(
  application: Application,
  request: IncomingMessage,
  outgoing: ServerResponse,
): Pending<void> {
  const exchange = openExchange(application, request, request.url ?? '/')
  return answer(exchange, route(exchange), outgoing)
}

export function answer(exchange: Exchange, mapping: Mapping | undefined, outgoing: ServerResponse): Pending<void> {
  const handling = handle(exchange, mapping)
  return handling ? handling.then(() => send(exchange, outgoing)) : send(exchange, outgoing)
}

function send(exchange: Exchange, outgoing: ServerResponse): Pending<void> {
  const { response } = exchange
  const { body = '', statusCode } = response
  if (isStream(body)) return sendStream(exchange, body, outgoing)
  try {
    response.measure(statusCode === 204 || statusCode === 304 ? undefined : Buffer.byteLength(body))
    writeHead(exchange, outgoing)
    const lingers = wouldCutOffRequest(outgoing)
    // Middleware, such as one that saves a session, may count on `end` to hold the body back.
    if (exchange.mergeHead && !lingers) outgoing.end(body)
    else {
      // This is one plain write. `end(body)` adds an empty one, and the vectored write of both costs a microsecond more.
      outgoing.cork()
      outgoing.write(body)
      outgoing.uncork()
      if (lingers) outgoing.req.resume().once('end', () => outgoing.end())
      else outgoing.end()
    }
  } catch (error) {
    exchange.application.logFault(exchange, error)
    outgoing.destroy()
  }
  return exchange.close()
}

/** Closing a connection resets it if more data arrives, and a client that is still sending then loses the answer. */
function wouldCutOffRequest({ shouldKeepAlive, req }: ServerResponse): boolean {
  return !shouldKeepAlive && req.complete === false && !req.destroyed
}

/** Node does not tell a pipelined response that waits its turn that the connection has closed. */
function closeWithConnection(outgoing: ServerResponse): void {
  const { socket } = outgoing.req
  const close = (): void => void outgoing.destroy().emit('close')
  if (socket.destroyed) close()
  else socket.setMaxListeners(0).once('close', close)
  outgoing.once('socket', () => socket.off('close', close))
}

async function sendStream(exchange: Exchange, body: Readable, outgoing: ServerResponse): Promise<void> {
  const { application, incoming } = exchange
  if (!outgoing.socket) closeWithConnection(outgoing)
  const wantsBody = incoming.method !== 'HEAD' && !outgoing.destroyed
  // The headers wait for the first bytes, so a source that fails at once still gets an error page.
  const failure = wantsBody ? await firstBytes(body, outgoing) : undefined
  if (failure) {
    await respondWithError(exchange, failure)
    return send(exchange, outgoing)
  }
  try {
    if (!outgoing.destroyed) await transmit(exchange, wantsBody ? body : undefined, outgoing)
  } catch (error) {
    if (!isAbort(error)) application.logFault(exchange, error)
    outgoing.destroy()
  }
  body.destroy()
  await exchange.close()
}

async function transmit(exchange: Exchange, body: Readable | undefined, outgoing: ServerResponse): Promise<void> {
  // A body longer than its declared length would run into the next response on the connection.
  outgoing.strictContentLength = body !== undefined
  writeHead(exchange, outgoing)
  const lingers = wouldCutOffRequest(outgoing)
  if (body) await pipeline(body, outgoing, { end: !lingers })
  if (lingers) await finished(outgoing.req.resume()).catch(() => {})
  outgoing.end()
}

function writeHead({ response, mergeHead }: Exchange, outgoing: ServerResponse): void {
  if (mergeHead) mergeHead()
  else outgoing.writeHead(response.statusCode, response.headers)
}

function isAbort(error: unknown): boolean {
  const { code } = error as { code?: string }
  return code === 'ERR_STREAM_PREMATURE_CLOSE' || code === 'ERR_STREAM_UNABLE_TO_PIPE'
}
