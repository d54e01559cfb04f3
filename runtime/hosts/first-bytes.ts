import type { EventEmitter } from 'node:events'
import type { Readable } from 'node:stream'
import type { Pending } from '../core/pending.js'

/** Waits until a stream has something to send, or the connection closes. Gives its error if it fails first. */
export function firstBytes(body: Readable, connection?: EventEmitter): Pending<Error | undefined> {
  if (body.destroyed || body.readableEnded) return body.errored ?? undefined
  return new Promise((settle) => {
    const done = (): void => {
      body.off('readable', done).off('end', done).off('close', done).off('error', done)
      connection?.off('close', done)
      settle(body.errored ?? undefined)
    }
    body.on('readable', done).on('end', done).on('close', done).on('error', done)
    connection?.on('close', done)
  })
}
