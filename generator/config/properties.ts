import { type Pair, parseLines } from 'dot-properties'
import { duplicateKey, malformedEscape } from '../diagnostics/catalogue/files.js'
import { type Located, locator, type Report } from '../diagnostics/diagnostic.js'
import type { Parser } from '../project/files.js'
import { decodeWithLatinFallback } from './decode.js'

type Properties = ReadonlyMap<string, Located>

/** A Java properties file. A value keeps its trailing spaces, as in Java, and its position is where it starts. */
export const parseProperties: Parser<Properties> = (bytes, path, report) =>
  readProperties(decodeWithLatinFallback(bytes, path, report), path, report)

// Parsed files are kept by their parser, so each code page has just one.
const parsers = new Map<string, Parser<Properties>>()

/** The same for a file that may be in this code page, such as GBK. */
export function propertiesParser(codePage: string): Parser<Properties> {
  const parser: Parser<Properties> =
    parsers.get(codePage) ??
    ((bytes, path, report) => readProperties(decodeWithLatinFallback(bytes, path, report, codePage), path, report))
  parsers.set(codePage, parser)
  return parser
}

function readProperties(text: string, path: string, report: Report): Properties {
  // The library continues a key only over "\n".
  const source = text.replace(/\r\n?/g, '\n')
  const locate = locator(path, source)
  const properties = new Map<string, Located>()
  for (const line of parseLines(source, true)) {
    if (line.type !== 'PAIR') continue
    const { key, value, range } = line as Required<Pair>
    const [keyStart, , valueStart, valueEnd] = range
    for (const match of source.slice(keyStart, valueEnd).matchAll(/\\(?:(u(?![\da-fA-F]{4})\w{0,4})|.)/gs)) {
      if (match[1]) report(malformedEscape(locate(keyStart + match.index), match[0]))
    }
    const earlier = properties.get(key)
    if (earlier && earlier.text !== value) report(duplicateKey(locate(keyStart), key, earlier.position.line))
    properties.set(key, { text: value, position: locate(valueStart) })
  }
  return properties
}
