import type { Exchange } from '../core/exchange.js'
import type { Pending } from '../core/pending.js'
import { BadRequestError } from '../http/errors.js'
import { bodyCharset, decodeOrRefuse, decoderOf } from './charset.js'
import { limitsOf, overLimit } from './limits.js'
import { parseForm } from './query.js'

const formType = 'application/x-www-form-urlencoded'

/** `text/html` for `Text/HTML; charset=UTF-8`. */
export function mediaType(contentType = ''): string {
  const end = contentType.indexOf(';')
  return (end < 0 ? contentType : contentType.slice(0, end)).trim().toLowerCase()
}

/** The application's `readBody`. Any body but a form is left on the stream, for the action. */
export function formReader(
  readMultipart?: (exchange: Exchange) => Promise<void>,
): (exchange: Exchange) => Pending<void> {
  return (exchange) => {
    const contentType = exchange.incoming.headers['content-type']
    const type = contentType === formType ? formType : mediaType(contentType)
    if (type !== formType && type !== 'multipart/form-data') return
    if (exchange.addParsedForm) return exchange.addParsedForm()
    if (type !== formType) return readMultipart?.(exchange)
    const { bodySize } = limitsOf(exchange)
    return readBytes(exchange, bodySize, 'gusset.limits.bodySize').then((bytes) => addForm(exchange, bytes))
  }
}

function addForm(exchange: Exchange, bytes: Buffer): void {
  const charset = typeof exchange.parsedBody === 'string' ? 'UTF-8' : bodyCharset(exchange)
  if (charset === 'UTF-8' || charset === 'utf-8') {
    // Much quicker than the strict decoder, which is needed only to tell a bad byte from a real U+FFFD.
    const text = bytes.toString()
    parseForm(text.includes('\ufffd') ? decodeOrRefuse(bytes, charset) : text, exchange.parameters, exchange)
  } else {
    // An unknown charset is refused even if this body happens to be all ASCII.
    decoderOf(charset)
    parseForm(bytes.toString('latin1'), exchange.parameters, exchange, charset)
  }
}

/** Throws unless the stream holds the body as it was written. */
export function checkReadable({ incoming }: Exchange): void {
  if ((incoming.headers['content-encoding'] ?? 'identity') !== 'identity') {
    throw new BadRequestError(415, 'The server does not read compressed request bodies.')
  }
  if (incoming.readableEnded) throw new Error('Something has read the request body, and left no result to bind from.')
  if (incoming.destroyed) throw endedEarly()
}

export const endedEarly = (): BadRequestError => new BadRequestError(400, 'The request ended before its body did.')

/** Joins small chunks, since each costs a few hundred bytes and a client may send one for every byte. */
export function collect(chunks: Buffer[], chunk: Buffer): void {
  const last = chunks.at(-1)
  if (last && last.length < 1024) chunks[chunks.length - 1] = Buffer.concat([last, chunk])
  else chunks.push(chunk)
}

/** The whole body. What is beyond the limit is discarded as it arrives, so that the refusal can reach the client. */
export function readBytes(exchange: Exchange, limit: number, setting: string): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const { incoming } = exchange
    const refuse = (): void => reject(overLimit('The request body is too large', limit, setting, 413))
    const buffered = exchange.bufferedBody
    if (buffered) return buffered.length > limit ? refuse() : resolve(buffered)
    checkReadable(exchange)
    const length = Number(incoming.headers['content-length'])
    if (length > limit) return refuse()

    const read = (): void => {
      if (length > 0 && incoming.readableLength === length) {
        resolve(incoming.read())
        incoming.resume()
        return
      }
      const chunks: Buffer[] = []
      let size = 0
      const fail = (): void => {
        if (!incoming.readableEnded) reject(endedEarly())
      }
      incoming.on('data', (chunk: Buffer) => {
        size += chunk.length
        if (size <= limit) collect(chunks, chunk)
        else if (size - chunk.length <= limit) refuse()
      })
      incoming.on('end', () => resolve(Buffer.concat(chunks)))
      incoming.on('error', fail).on('close', fail)
    }
    // A small body comes with its headers and is buffered a tick later. To take it whole is quicker than to listen.
    if (incoming.readableFlowing) read()
    else process.nextTick(read)
  })
}
