import { createReadStream, type Stats } from 'node:fs'
import { stat } from 'node:fs/promises'
import type { IncomingHttpHeaders } from 'node:http'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Context } from '../core/context.js'
import { HttpError } from '../http/errors.js'

/** Where a file lies in the project: in the web root, unless a plugin ships it. */
export function fileLocator(webRoot: URL, elsewhere?: ReadonlyMap<string, string>): (name: string) => string {
  return (name) => join(fileURLToPath(webRoot), elsewhere?.get(name) ?? name)
}

/** `name` is always one that the build listed, never a request's text. */
async function find(context: Context, name: string): Promise<{ path: string; stats: Stats }> {
  const { options, definition } = context.exchange.application
  const path = options.webRoot === undefined ? (definition.locateFile?.(name) ?? '') : join(options.webRoot, name)
  const stats = await stat(path).catch(() => undefined)
  if (!stats?.isFile()) throw new HttpError(404, `The static file ${name} was there at build time, but ${path} is not.`)
  return { path, stats }
}

/** A whole file of the web root, as a result. */
export async function sendFile(context: Context, name: string, contentType: string): Promise<void> {
  const { path, stats } = await find(context, name)
  context.response.render(createReadStream(path), contentType)
  context.response.setHeader('content-length', stats.size)
}

/** A file that a browser asked for, with validators and ranges. */
export async function serveFile(context: Context, name: string, contentType: string): Promise<string> {
  const { request, response } = context
  if (context.previous) return sendFile(context, name, contentType).then(() => 'none')
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.setHeader('allow', 'GET, HEAD')
    throw new HttpError(405, '')
  }

  const { path, stats } = await find(context, name)
  const modified = stats.mtime.toUTCString()
  const etag = `"${stats.size.toString(36)}-${Math.floor(stats.mtimeMs).toString(36)}"`
  response.presetHeaders([
    'etag',
    etag,
    'last-modified',
    modified,
    'cache-control',
    'no-cache',
    'accept-ranges',
    'bytes',
  ])
  if (isFresh(request.headers, etag, modified)) {
    response.statusCode = 304
    return 'none'
  }

  const condition = request.headers['if-range']
  const isCurrent = condition === undefined || condition === etag || condition === modified
  const range = isCurrent ? parseRange(request.headers.range, stats.size) : undefined
  if (range && range.start > range.end) {
    response.statusCode = 416
    response.setHeader('content-range', `bytes */${stats.size}`)
    return 'none'
  }
  if (range) {
    response.statusCode = 206
    response.setHeader('content-range', `bytes ${range.start}-${range.end}/${stats.size}`)
  }
  response.render(createReadStream(path, range), contentType)
  response.setHeader('content-length', range ? range.end - range.start + 1 : stats.size)
  response.setHeader('x-content-type-options', 'nosniff')
  return 'none'
}

function isFresh(headers: IncomingHttpHeaders, etag: string, modified: string): boolean {
  const tags = headers['if-none-match']?.split(',').map((tag) => tag.trim().replace(/^W\//, ''))
  if (tags) return tags.includes('*') || tags.includes(etag)
  return Date.parse(headers['if-modified-since'] ?? '') >= Date.parse(modified)
}

/** Several ranges, or a malformed one, get the whole file. One that starts after its end cannot be satisfied. */
function parseRange(header: string | undefined, size: number): { start: number; end: number } | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(header ?? '') ?? []
  if (!first) return last ? { start: Math.max(0, size - Number(last)), end: size - 1 } : undefined
  if (last && Number(last) < Number(first)) return undefined
  return { start: Number(first), end: Math.min(last ? Number(last) : size, size - 1) }
}
