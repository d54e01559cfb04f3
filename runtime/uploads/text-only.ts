import { readBytes } from '../binding/body.js'
import { bodyCharset, declaredCharset, decodeOrRefuse } from '../binding/charset.js'
import { limitsOf } from '../binding/limits.js'
import { addParameter, countValues } from '../binding/query.js'
import type { Exchange } from '../core/exchange.js'
import { boundaryOf, checkPartCount, dispositionOf, malformedMultipart } from './parts.js'

/** For an application in which no action takes files. The body is held whole, like any form, and files are skipped. */
export async function readTextMultipart(exchange: Exchange): Promise<void> {
  const { parameters, incoming } = exchange
  const charset = bodyCharset(exchange)
  const boundary = boundaryOf(incoming.headers['content-type'])
  const bytes = await readBytes(exchange, limitsOf(exchange).bodySize, 'gusset.limits.bodySize')
  const parts = `\r\n${bytes.toString('latin1')}`.split(`\r\n--${boundary}`).slice(1)
  if (!parts.pop()?.startsWith('--')) throw malformedMultipart()
  checkPartCount(parts.length, exchange)
  let count = countValues(parameters)
  for (const part of parts) {
    const end = part.indexOf('\r\n\r\n')
    const headers = part.slice(0, Math.max(end, 0))
    const disposition = dispositionOf(/^content-disposition:(.*)/im.exec(headers)?.[1], charset)
    const name = disposition.get('name')
    if (name === undefined) throw malformedMultipart()
    if (disposition.has('filename') || disposition.has('filename*')) continue
    const ownCharset = declaredCharset(/^content-type:(.*)/im.exec(headers)?.[1])
    const value = decodeOrRefuse(Buffer.from(part.slice(end + 4), 'latin1'), ownCharset ?? charset)
    addParameter(parameters, name, value, ++count, exchange)
  }
}
