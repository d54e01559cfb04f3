import { decodeOrRefuse, decoderOf, headerParameter } from '../binding/charset.js'
import { unescapeBytes } from '../binding/query.js'
import { BadRequestError } from '../http/errors.js'

/** The headers of a part, with each byte as one character. */
export interface PartHeaders {
  readonly disposition: string | undefined
  readonly contentType: string | undefined
}

/** Splits a multipart body: the headers of each part, then its content in any number of pieces. */
export type Splitter = (chunks: AsyncIterable<Buffer>, boundary: string) => AsyncIterable<PartHeaders | Buffer>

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

/** Browsers write names in the charset of the form's page; scripts and tools write UTF-8. */
export function namesOf({ disposition = '' }: PartHeaders, charset: string): PartNames {
  const bytes = Buffer.from(disposition, 'latin1')
  const text = decoderOf('utf-8')(bytes) ?? decoderOf(charset)(bytes) ?? disposition
  const values = new Map<string, string>()
  for (const [, key = '', quoted, bare = ''] of text.matchAll(/;\s*([\w*]+)=(?:"((?:\\"(?!;|$)|[^"])*)"|([^;]*))/g)) {
    values.set(key.toLowerCase(), quoted?.replace(/\\"|%22/g, '"') ?? bare.trim())
  }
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
