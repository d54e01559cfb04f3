import type { Exchange } from '../core/exchange.js'
import { BadRequestError } from '../http/errors.js'

/** Gives nothing for bytes that are not text in its character set. */
export type Decoder = (bytes: Uint8Array) => string | undefined

// Only labels that TextDecoder knows get in, so clients cannot make it grow.
const decoders = /* @__PURE__ */ new Map<string, Decoder>()

// What browsers mean by 0x80 to 0x9F on a Latin-1 page. Node 20 reads them as control characters.
const windows1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

export function decoderOf(charset: string): Decoder {
  const label = charset.trim().toLowerCase()
  const decoder = decoders.get(label) ?? createDecoder(label)
  decoders.set(label, decoder)
  return decoder
}

function createDecoder(label: string): Decoder {
  let decoder: InstanceType<typeof TextDecoder>
  try {
    decoder = new TextDecoder(label, { fatal: true, ignoreBOM: true })
  } catch {
    throw new BadRequestError(415, 'The charset of the request is not one that the server knows.')
  }
  if (decoder.encoding === 'windows-1252') return decodeWindows1252
  return (bytes) => {
    try {
      return decoder.decode(bytes)
    } catch {
      return undefined
    }
  }
}

function decodeWindows1252(bytes: Uint8Array): string {
  const text = Buffer.from(bytes).toString('latin1')
  return text.replace(/[\x80-\x9f]/g, (character) => windows1252.charAt(character.charCodeAt(0) - 0x80))
}

export function decodeOrRefuse(bytes: Uint8Array, charset: string): string {
  const text = decoderOf(charset)(bytes)
  if (text === undefined) throw new BadRequestError(400, `The request holds bytes that are not ${charset} text.`)
  return text
}

/** A parameter of a header such as `text/plain; charset=GBK`, found by a pattern whose groups hold the value. */
export function headerParameter(header: string, pattern: RegExp): string | undefined {
  const match = pattern.exec(header)
  return match ? (match[1] ?? match[2]) : undefined
}

export function declaredCharset(contentType: string | undefined): string | undefined {
  return headerParameter(contentType ?? '', /;\s*charset=(?:"([^"]+)"|([^;\s]+))/i)
}

/** A body's own charset, else UTF-8 if a script sent it, else `struts.i18n.encoding`. */
export function bodyCharset(exchange: Exchange): string {
  const assumed = isFromScript(exchange) ? undefined : exchange.application.definition.requestEncoding
  return declaredCharset(exchange.incoming.headers['content-type']) ?? assumed ?? 'UTF-8'
}

export const isFromScript = ({ incoming }: Exchange): boolean =>
  incoming.headers['x-requested-with'] === 'XMLHttpRequest'

/**
 * Many short GBK words are sound UTF-8 too: 小 reads as a Cyrillic letter, and 图片 as "ͼƬ". This gives the ideographs
 * if the UTF-8 reading has only two-byte characters and is no word of an alphabet.
 */
export function ideographsBehind(utf8: string, charset: string): string | undefined {
  if (!/[\x80-\u07ff]/.test(utf8) || /[\u0800-\uffff]/.test(utf8)) return undefined
  if (/[a-z\d] ?[\xa0-\u017f]|[\xa0-\u017f] ?[a-z\d]|[А-я]{3}|[Α-ώ]{3}|[א-ת]{3}|[ء-ي]{3}/iu.test(utf8)) return undefined
  const text = decoderOf(charset)(Buffer.from(utf8))
  return text && /^[ -~\s\u4e00-\u9fff\uac00-\ud7af]+$/.test(text) ? text : undefined
}
