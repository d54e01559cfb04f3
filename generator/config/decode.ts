import { isAscii, isUtf8 } from 'node:buffer'
import { assumedEncoding, undecodableText, unknownEncoding } from '../diagnostics/catalogue/files.js'
import { locator, type Position, type Report } from '../diagnostics/diagnostic.js'
import { iconv } from '../shared/late-packages.js'

const replacement = '\uFFFD'
const soundCharacter = /[\u0080-\uFFFC]/
const westernEncoding = /^(iso)?[-_]?8859[-_]15?$|^(latin-?1|(us-)?ascii|(windows-|cp)1252)$/i
const unicodeEncoding = /^(utf|ucs)|^unicode/i

// The longer marks come first, because UTF-32LE starts as UTF-16LE does.
const byteOrderMarks: readonly (readonly [string, string])[] = [
  ['fffe0000', 'UTF-32LE'],
  ['0000feff', 'UTF-32BE'],
  ['efbbbf', 'UTF-8'],
  ['fffe', 'UTF-16LE'],
  ['feff', 'UTF-16BE'],
]

/**
 * A file's text, without its byte-order mark. What the bytes prove counts for more than what the file declares,
 * because editors convert a file and leave its declaration. With neither it is UTF-8, or else Western European.
 */
export function decodeText(bytes: Uint8Array, path: string, report: Report, declaredEncoding?: string): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const decode = (encoding: string, label = encoding): string => {
    const text = iconv().decode(buffer, encoding)
    const index = text.indexOf(replacement)
    const isSound = index < 0 || (encoding === 'UTF-8' && isUtf8(buffer))
    if (!isSound) report(undecodableText(locator(path, text)(index), label))
    return text
  }

  const evident = evidentEncoding(buffer)
  if (evident) return decode(evident)
  const declared = declaredEncoding?.trim() ?? ''
  if (westernEncoding.test(declared)) {
    if (isAscii(buffer)) return buffer.toString()
    // Browsers read ISO-8859-1 as windows-1252, and Windows editors write it so.
    if (!isUtf8(buffer)) return decode(declared.endsWith('15') ? 'ISO-8859-15' : 'windows-1252', declared)
    report(assumedEncoding(firstNonAscii(buffer, path), declared, 'UTF-8'))
  } else if (declared !== '' && !unicodeEncoding.test(declared)) {
    if (iconv().encodingExists(declared)) return decode(declared)
    report(unknownEncoding({ file: path, line: 1, column: 1 }, declared))
  }
  if (isUtf8(buffer)) return buffer.toString()
  const text = decode('UTF-8')
  // A file with some sound multi-byte characters is damaged UTF-8, not another encoding.
  return soundCharacter.test(text) ? text : iconv().decode(buffer, 'windows-1252')
}

/**
 * UTF-8 or UTF-16 if the bytes say so, as in a properties file; otherwise ISO-8859-1, which is Java's rule.
 * Bytes that cannot be Western text are read in the `codePage`.
 */
export function decodeWithLatinFallback(bytes: Uint8Array, path: string, report: Report, codePage = ''): string {
  const buffer = Buffer.from(bytes)
  // No Western word has four accented letters in a row: that is another code page, and needs a warning.
  const isWestern = !soundCharacter.test(buffer.toString()) && !/[\x80-\xff]{4}/.test(buffer.toString('latin1'))
  if (isUtf8(bytes) || evidentEncoding(bytes)) return decodeText(bytes, path, report)
  if (!isWestern) return decodeText(bytes, path, report, westernEncoding.test(codePage) ? '' : codePage)
  report(assumedEncoding(firstNonAscii(bytes, path), 'UTF-8', 'ISO-8859-1'))
  return decodeText(bytes, path, report, 'ISO-8859-1')
}

/** The `encoding` of an XML declaration, for files in which ASCII is itself. */
export function declaredXmlEncoding(bytes: Uint8Array): string | undefined {
  const head = Buffer.from(bytes.subarray(0, 200)).toString('latin1')
  return /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)/.exec(head)?.[1]
}

function evidentEncoding(bytes: Uint8Array): string | undefined {
  const head = Buffer.from(bytes.subarray(0, 4)).toString('hex')
  const marked = byteOrderMarks.find(([mark]) => head.startsWith(mark))
  if (marked) return marked[1]
  if (/^((?!00)..00){2}$/.test(head)) return 'UTF-16LE'
  return /^(00(?!00)..){2}$/.test(head) ? 'UTF-16BE' : undefined
}

function firstNonAscii(bytes: Uint8Array, path: string): Position {
  const index = bytes.findIndex((byte) => byte > 0x7f)
  return locator(path, Buffer.from(bytes.subarray(0, index)).toString('latin1'))(index)
}
