import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import type { Application } from '../core/application.js'
import { respondWithError } from '../core/error-page.js'
import type { Exchange } from '../core/exchange.js'
import { handle, route } from '../core/handle.js'
import type { Pending } from '../core/pending.js'
import { isStream } from '../http/response.js'
import type { Mapping } from '../routing/table.js'
import { openExchange } from './exchange.js'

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
    outgoing.writeHead(statusCode, response.headers).end(body)
  } catch (error) {
    exchange.application.logFault(exchange, error)
    outgoing.destroy()
  }
  return exchange.close()
}

async function sendStream(exchange: Exchange, body: Readable, outgoing: ServerResponse): Promise<void> {
  const { application, response, incoming } = exchange
  const wantsBody = incoming.method !== 'HEAD' && !outgoing.destroyed
  // The headers wait for the first bytes, so a source that fails at once still gets an error page.
  const failure = wantsBody ? await firstBytes(body, outgoing) : undefined
  if (failure) {
    await respondWithError(exchange, failure)
    return send(exchange, outgoing)
  }
  try {
    outgoing.writeHead(response.statusCode, response.headers)
    if (wantsBody) await pipeline(body, outgoing)
    else outgoing.end()
  } catch (error) {
    if (!isAbort(error)) application.logFault(exchange, error)
    outgoing.destroy()
  }
  body.destroy()
  await exchange.close()
}

function firstBytes(body: Readable, outgoing: ServerResponse): Pending<Error | undefined> {
  if (body.destroyed || body.readableEnded) return body.errored ?? undefined
  return new Promise((settle) => {
    const done = (): void => {
      body.off('readable', done).off('end', done).off('close', done).off('error', done)
      outgoing.off('close', done)
      settle(body.errored ?? undefined)
    }
    body.on('readable', done).on('end', done).on('close', done).on('error', done)
    outgoing.on('close', done)
  })
}

function isAbort(error: unknown): boolean {
  const { code } = error as { code?: string }
  return code === 'ERR_STREAM_PREMATURE_CLOSE' || code === 'ERR_STREAM_UNABLE_TO_PIPE'
}
