import type { Exchange } from '../core/exchange.js'
import { Parameters } from '../http/parameters.js'
import { decodeOrRefuse, decoderOf, isFromScript } from './charset.js'
import { limitsOf, overLimit } from './limits.js'

const ampersand = 38
const equals = 61
const percent = 37
const plus = 43

export function parseQuery(exchange: Exchange): Parameters {
  const parameters = new Parameters()
  parseForm(exchange.query, parameters, exchange)
  return parameters
}

/**
 * Adds the pairs of `a=1&b=2` to the parameters. With a charset, each character of the text stands for one byte in it.
 * Without, escapes are UTF-8, or `struts.i18n.encoding` where they cannot be: a GET form on a GBK page sends GBK.
 */
export function parseForm(text: string, parameters: Parameters, exchange: Exchange, charset?: string): void {
  const { length } = text
  let count = countValues(parameters)
  let start = 0
  let name: string | undefined
  let isPlain = true
  for (let index = 0; index <= length; index++) {
    const character = index < length ? text.charCodeAt(index) : ampersand
    if (character === ampersand || (character === equals && name === undefined)) {
      const raw = text.slice(start, index)
      const piece = isPlain ? raw : decodePiece(raw, exchange, charset)
      start = index + 1
      isPlain = true
      if (character === equals) {
        name = piece
        continue
      }
      if (name !== undefined) addParameter(parameters, name, piece, ++count, exchange)
      else if (piece) addParameter(parameters, piece, '', ++count, exchange)
      name = undefined
    } else if (character === percent || character === plus || character > 127) isPlain = false
  }
}

export function countValues(parameters: Parameters): number {
  let count = 0
  if (parameters.size > 0) for (const [, values] of parameters) count += values.length
  return count
}

/** `count` is the number of values in the request, this one included. One without a name counts, and is dropped. */
export function addParameter(to: Parameters, name: string, value: string, count: number, exchange: Exchange): void {
  const { parameters } = limitsOf(exchange)
  if (count > parameters) throw overLimit('The request has too many parameters', parameters, 'gusset.limits.parameters')
  checkNameLength(name, exchange)
  if (name) to.append(name, value)
}

export function checkNameLength(name: string, exchange: Exchange): void {
  const { nameLength } = limitsOf(exchange)
  if (name.length > nameLength) throw overLimit('A parameter name is too long', nameLength, 'gusset.limits.nameLength')
}

function decodePiece(raw: string, exchange: Exchange, charset: string | undefined): string {
  const text = raw.includes('+') ? raw.replaceAll('+', ' ') : raw
  if (charset) return decodeOrRefuse(unescapeBytes(text), charset)
  const { requestEncoding: encoding, rereadUtf8 } = exchange.application.definition
  try {
    const decoded = text.includes('%') ? decodeURIComponent(text) : text
    return (encoding && !isFromScript(exchange) && rereadUtf8?.(decoded, encoding)) || decoded
  } catch {
    const bytes = unescapeBytes(Buffer.from(text).toString('latin1'))
    return decoderOf('utf-8')(bytes) ?? decodeOrRefuse(bytes, encoding ?? 'UTF-8')
  }
}

/** A `%` that starts no escape stays, as someone typed it. */
export function unescapeBytes(text: string): Buffer {
  const binary = text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
  return Buffer.from(binary, 'latin1')
}
