import type { Located } from '../../diagnostics/diagnostic.js'
import { endOfString, placesIn } from './tokens.js'

/**
 * Splits text into constant pieces and the sources of its `${...}` or `%{...}`, given the characters that may open
 * one. From one that is never closed, all is constant, as in Struts.
 */
export function splitEmbedded(source: Located, openers: string): (string | Located)[] {
  const { text } = source
  if (!text.includes('{')) return text ? [text] : []
  const placeOf = placesIn(source)
  const pieces: (string | Located)[] = []
  let start = 0
  for (let brace = text.indexOf('{', 1); brace > 0; brace = text.indexOf('{', brace + 1)) {
    if (!openers.includes(text.charAt(brace - 1))) continue
    const end = closingBrace(text, brace)
    if (end < 0) break
    pieces.push(text.slice(start, brace - 1), { text: text.slice(brace + 1, end), position: placeOf(brace + 1) })
    start = end + 1
    brace = end
  }
  return [...pieces, text.slice(start)].filter((piece) => piece !== '')
}

/** The offset of the brace that closes the one at `start`, or -1. Braces in strings do not count. */
function closingBrace(text: string, start: number): number {
  let depth = 0
  for (let offset = start; offset < text.length; offset++) {
    const character = text[offset]
    if (character === '{') depth++
    else if (character === '}' && --depth === 0) return offset
    else if (character === '"' || character === "'") offset = Math.max(offset, endOfString(text, offset))
  }
  return -1
}
