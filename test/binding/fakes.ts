import { Readable } from 'node:stream'
import { Input } from '../../runtime/binding/input.js'
import { Exchange } from '../../runtime/core/exchange.js'

/** A request with no server behind it. */
export function fakeExchange({ query = '', definition = {}, headers = {}, chunks = [] as Iterable<Buffer> } = {}) {
  const incoming = Object.assign(Readable.from(chunks), { headers, method: 'POST' })
  return new Exchange({ definition } as never, incoming, '', '/', query)
}

/** What a parser is given for text typed in this locale. */
export const inputIn = (tag) => new Input({ locale: { tag }, exchange: {} } as never)

/** A multipart body from `[name, text]` and `[name, content, fileName, type]`. */
export function multipart(parts, boundary = 'XyZ') {
  const pieces = parts.flatMap(([name, content, fileName, type = 'text/plain']) => [
    `--${boundary}\r\nContent-Disposition: form-data; name="${name}"`,
    ...(fileName === undefined ? [] : ['; filename="', fileName, `"\r\nContent-Type: ${type}`]),
    '\r\n\r\n',
    content,
    '\r\n',
  ])
  const body = Buffer.concat([...pieces, `--${boundary}--\r\n`].map((piece) => Buffer.from(piece)))
  return { method: 'POST', headers: { 'content-type': `multipart/form-data; boundary=${boundary}` }, body }
}
