import { checkReadable, collect, endedEarly } from '../binding/body.js'
import { bodyCharset, declaredCharset, decodeOrRefuse } from '../binding/charset.js'
import { limitsOf, overLimit } from '../binding/limits.js'
import { addParameter, checkNameLength, countValues } from '../binding/query.js'
import type { Exchange } from '../core/exchange.js'
import { Breach } from './breach.js'
import { boundaryOf, checkPartCount, namesOf } from './parts.js'
import { splitParts } from './split.js'

/** The `struts.multipart.*` constants. */
export interface MultipartSettings {
  readonly maxSize: number
  readonly maxParameterCount?: number
  readonly maxStringLength?: number
  readonly maxFiles?: number
  readonly maxFileSize?: number
  readonly saveDir?: string
}

/** Takes the files of one request, one after the other. */
export interface FileSink {
  open(inputName: string, fileName: string, contentType: string | undefined): Promise<void>
  write(piece: Buffer): Promise<void>
}

interface TextField {
  readonly name: string
  readonly charset: string
  readonly pieces: Buffer[]
}

/** Adds the text fields to the parameters: all of them, or none if it throws. */
export async function readMultipart(exchange: Exchange, settings: MultipartSettings, files: FileSink): Promise<void> {
  const { bodySize } = limitsOf(exchange)
  const charset = bodyCharset(exchange)
  const boundary = boundaryOf(exchange.incoming.headers['content-type'])
  const fields: TextField[] = []
  let current: TextField | FileSink | undefined
  let parts = 0
  let textSize = 0
  for await (const piece of splitParts(chunksOf(exchange, settings.maxSize), boundary)) {
    if (piece instanceof Uint8Array) {
      if (!current || 'write' in current) await current?.write(piece)
      else {
        textSize += piece.length
        collect(current.pieces, piece)
      }
    } else {
      checkPartCount(++parts, exchange)
      const { name, fileName } = namesOf(piece, charset)
      checkNameLength(name, exchange)
      textSize += piece.disposition?.length ?? 0
      if (fileName === undefined) {
        current = { name, charset: declaredCharset(piece.contentType) ?? charset, pieces: [] }
        fields.push(current)
      } else {
        current = fileName ? files : undefined
        await current?.open(name, fileName, piece.contentType)
      }
    }
    // Files may be far larger than the memory that text is held in.
    if (textSize > bodySize) throw overLimit('The form has too much text', bodySize, 'gusset.limits.bodySize', 413)
  }
  addFields(exchange, fields, settings)
}

function addFields(exchange: Exchange, fields: readonly TextField[], settings: MultipartSettings): void {
  const { maxParameterCount = Infinity, maxStringLength = Infinity } = settings
  if (fields.length > maxParameterCount) {
    const message = `Request exceeded allowed number of parameters! Permitted number of parameters is: ${maxParameterCount}!`
    throw new Breach(message, 'FileUploadParameterCountLimitException', [maxParameterCount])
  }
  const entries = fields.map(({ name, charset, pieces }): [string, string] => {
    const value = decodeOrRefuse(Buffer.concat(pieces), charset)
    if (value.length <= maxStringLength) return [name, value]
    const message = `The request parameter "${name}" was too long. Max length allowed is ${maxStringLength}, but found ${value.length}!`
    throw new Breach(message, 'parameter.too.long', [name, maxStringLength, value.length])
  })
  const { parameters } = exchange
  let count = countValues(parameters)
  for (const [name, value] of entries) addParameter(parameters, name, value, ++count, exchange)
}

/** If the reader stops early, the rest is discarded as it arrives: a browser shows no answer until it has sent it all. */
async function* chunksOf(exchange: Exchange, maxSize: number): AsyncIterable<Buffer> {
  const { incoming } = exchange
  const buffered = exchange.bufferedBody
  if (!buffered) checkReadable(exchange)
  let size = 0
  try {
    checkSize(Number(incoming.headers['content-length']), maxSize)
    for await (const chunk of buffered ? [buffered] : incoming.iterator({ destroyOnReturn: false })) {
      size += chunk.length
      checkSize(size, maxSize)
      yield chunk
    }
  } catch (error) {
    throw error instanceof Breach ? error : endedEarly()
  } finally {
    incoming.resume()
  }
}

function checkSize(size: number, maxSize: number): void {
  if (size > maxSize) {
    const message = `Request exceeded allowed size limit! Max size allowed is: ${maxSize} but request was: ${size}!`
    throw new Breach(message, 'FileUploadSizeException', [maxSize, size])
  }
}
