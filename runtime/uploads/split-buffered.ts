import { malformedMultipart, type PartHeaders } from './parts.js'

/** For applications that take no files: the body is small enough to hold whole, and no library is needed. */
export async function* splitBuffered(
  chunks: AsyncIterable<Buffer>,
  boundary: string,
): AsyncIterable<PartHeaders | Buffer> {
  let body = '\r\n'
  for await (const chunk of chunks) body += chunk.toString('latin1')
  for (const part of body.split(`\r\n--${boundary}`).slice(1)) {
    if (part.startsWith('--')) return
    const end = part.indexOf('\r\n\r\n')
    if (end < 0) break
    const headers = part.slice(0, end)
    yield {
      disposition: /^content-disposition: ?(.*)/im.exec(headers)?.[1],
      contentType: /^content-type: ?(.*)/im.exec(headers)?.[1],
    }
    yield Buffer.from(part.slice(end + 4), 'latin1')
  }
  throw malformedMultipart()
}
