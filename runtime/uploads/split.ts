import type { Readable } from 'node:stream'
import { malformedMultipart, type PartHeaders } from './parts.js'

interface OpenPart {
  readonly content: Readable
  headers?: PartHeaders
  isAnnounced?: boolean
}

/**
 * The headers of each part, then its content in any number of pieces.
 *
 * Uses the parser beneath busboy, because busboy itself reads every name as UTF-8 and truncates at its limits. Parts
 * are emptied after each chunk, and the next chunk is read only when the consumer asks, so the parser never has to pause.
 */
export async function* splitParts(
  chunks: AsyncIterable<Buffer>,
  boundary: string,
): AsyncIterable<PartHeaders | Buffer> {
  const { Dicer } = (await import('@fastify/busboy')).default
  const options = { boundary, partHwm: 2 ** 30 }
  const parser = new Dicer(options)
  const isComplete = new Promise<boolean>((resolve) => {
    parser.on('finish', () => resolve(true)).on('error', () => resolve(false))
  })
  const parts: OpenPart[] = []
  parser.on('part', (content) => {
    const part: OpenPart = { content }
    parts.push(part)
    // The parser reports the same fault.
    content.on('error', () => {})
    content.on('header', (headers: Partial<Record<string, string[]>>) => {
      part.headers = { disposition: headers['content-disposition']?.[0], contentType: headers['content-type']?.[0] }
    })
  })
  for await (const chunk of chunks) {
    try {
      parser.write(chunk)
    } catch {
      throw malformedMultipart()
    }
    for (const part of parts) {
      if (!part.headers && part !== parts.at(-1)) throw malformedMultipart()
      if (!part.headers) break
      if (!part.isAnnounced) yield part.headers
      part.isAnnounced = true
      for (let piece = part.content.read(); piece !== null; piece = part.content.read()) yield piece as Buffer
    }
    parts.splice(0, parts.length - 1)
  }
  parser.end()
  if (!(await isComplete)) throw malformedMultipart()
}
