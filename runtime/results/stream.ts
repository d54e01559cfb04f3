import { Readable } from 'node:stream'
import { ReadableStream } from 'node:stream/web'
import type { Context } from '../core/context.js'
import { type Body, isStream, percentEncode } from '../http/response.js'
import { headerText } from './http-header.js'

/** What a stream result sends. Destroying the body closes its source. */
export function streamBody(source: unknown, inputName: string): Body {
  if (typeof source === 'string' || source instanceof Uint8Array || source instanceof Readable) return source
  if (source instanceof ArrayBuffer) return new Uint8Array(source)
  if (source instanceof ReadableStream) return Readable.fromWeb(source)
  if (typeof source === 'object' && source !== null) {
    // A Blob or an uploaded file.
    if ('stream' in source && typeof source.stream === 'function') return streamBody(source.stream(), inputName)
    if (Symbol.asyncIterator in source || Symbol.iterator in source) {
      return Readable.from(source as AsyncIterable<unknown>, { objectMode: false })
    }
  }
  throw new Error(
    `The stream result has nothing to send: "${inputName}" is ${source === null ? source : typeof source}.`,
  )
}

/** A buffer's length is measured when it is sent. As in Struts, a length that is not a number is left out. */
export function declareLength({ response }: Context, length: string): void {
  if (isStream(response.body) && /^\d+$/.test(length)) response.setHeader('content-length', length)
}

export function contentTypeOf(type: string, charset: string): string {
  return (type || 'application/octet-stream') + (charset && `;charset=${charset}`)
}

/**
 * The header for a text such as `attachment; filename="报告.pdf"`. All of the name is taken as a name, whatever it
 * holds. One that ASCII cannot quote is sent as RFC 6266 says, after a stand-in for old clients.
 */
export function contentDisposition(text: string): string {
  const [, head, quoted, tail = '', bare] = /^(.*?filename\s*=\s*)(?:"(.*)"([^"]*)|(.*))$/is.exec(text) ?? []
  const name = quoted ?? bare
  if (head === undefined || name === undefined || /^[\w.%+-]*$/.test(bare ?? ' ')) return headerText(text)
  const standIn = name.replace(/[^\x20-\x7e]|["\\]/gu, '_')
  const exact = standIn === name ? '' : `; filename*=UTF-8''${name.replace(/[^\w.~-]+/g, percentEncode)}`
  return `${headerText(head)}"${standIn}"${exact}${headerText(tail)}`
}
