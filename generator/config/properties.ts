import { type Pair, parseLines } from 'dot-properties'
import { duplicateKey, malformedEscape } from '../diagnostics/catalogue/files.js'
import { type Located, locator } from '../diagnostics/diagnostic.js'
import type { Parser } from '../project/files.js'
import { decodeWithLatinFallback } from './decode.js'

/** A Java properties file. A value keeps its trailing spaces, as in Java, and its position is where it starts. */
export const parseProperties: Parser<ReadonlyMap<string, Located>> = (bytes, path, report) => {
  // The library continues a key only over "\n".
  const source = decodeWithLatinFallback(bytes, path, report).replace(/\r\n?/g, '\n')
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
