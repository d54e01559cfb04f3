import { decodeOrRefuse, decoderOf, headerParameter } from '../binding/charset.js'
import { limitsOf, overLimit } from '../binding/limits.js'
import { unescapeBytes } from '../binding/query.js'
import type { Exchange } from '../core/exchange.js'
import { BadRequestError } from '../http/errors.js'

/** The headers of a part, with each byte as one character. */
export interface PartHeaders {
  readonly disposition: string | undefined
  readonly contentType: string | undefined
}

export interface PartNames {
  readonly name: string
  /** Empty for a file input in which no file was chosen; none for a text field. */
  readonly fileName: string | undefined
}

export const malformedMultipart = (): BadRequestError =>
  new BadRequestError(400, 'The multipart body is malformed or cut short.')

export function boundaryOf(contentType = ''): string {
  const boundary = headerParameter(contentType, /;\s*boundary=(?:"([^"]{1,200})"|([^;\s]{1,200}))/i)
  if (!boundary) throw new BadRequestError(400, 'The multipart body has no boundary in its Content-Type.')
  return boundary
}

export function checkPartCount(count: number, exchange: Exchange): void {
  const limit = limitsOf(exchange).multipartParts
  if (count > limit) throw overLimit('The request has too many parts', limit, 'gusset.limits.multipartParts', 413)
}

/** The parameters of a Content-Disposition. Browsers write names in their page's charset; tools write UTF-8. */
export function dispositionOf(header: string | undefined, charset: string): Map<string, string> {
  const disposition = header ?? ''
  const bytes = Buffer.from(disposition, 'latin1')
  const text = decoderOf('utf-8')(bytes) ?? decoderOf(charset)(bytes) ?? disposition
  const values = new Map<string, string>()
  for (const [, key = '', quoted, bare = ''] of text.matchAll(/;\s*([\w*]+)=(?:"((?:\\"(?!;|$)|[^"])*)"|([^;]*))/g)) {
    values.set(key.toLowerCase(), quoted?.replace(/\\"|%22/g, '"') ?? bare.trim())
  }
  return values
}

export function namesOf({ disposition }: PartHeaders, charset: string): PartNames {
  const values = dispositionOf(disposition, charset)
  const name = values.get('name')
  if (name === undefined) throw malformedMultipart()
  const [, fileCharset, escaped] = /^([\w-]+)'[^']*'(.*)$/.exec(values.get('filename*') ?? '') ?? []
  const fileName = fileCharset && escaped ? decodeOrRefuse(unescapeBytes(escaped), fileCharset) : values.get('filename')
  return { name, fileName: fileName && baseName(fileName) }
}

/** A name that cannot leave a folder that it is joined to. */
function baseName(path: string): string {
  const name = (path.split(/[/\\]/).at(-1) ?? '').replace(/\p{Cc}/gu, '')
  return /^\.{0,2}$/.test(name) ? 'file' : name
}
