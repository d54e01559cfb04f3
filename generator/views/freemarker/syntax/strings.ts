import { type Cursor, TemplateFault } from './cursor.js'
import type { Term } from './tree.js'

const escapes: Readonly<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  l: '<',
  g: '>',
  a: '&',
}

/** Reads a string literal. `readInner` reads the expression of a `${...}` in it. */
export function readString(cursor: Cursor, readInner: () => Term): Term {
  const position = cursor.next()
  const isRaw = cursor.match(/r/y) !== undefined
  const quote = cursor.match(/["']/y)
  const parts: (string | Term)[] = []
  let text = ''
  for (;;) {
    text += cursor.match(/[^"'\\$]+/y) ?? ''
    const character = cursor.text[cursor.offset++]
    if (character === undefined) throw new TemplateFault(position, 'The string is never closed.')
    if (character === quote) break
    if (character === '\\' && !isRaw) text += readEscape(cursor)
    else if (character === '$' && !isRaw && cursor.match(/\{/y)) {
      parts.push(text, readInner())
      cursor.expect('}')
      text = ''
    } else text += character
  }
  if (parts.length === 0) return { kind: 'literal', value: text, position }
  return { kind: 'text', parts: [...parts, text].filter((part) => part !== ''), position }
}

function readEscape(cursor: Cursor): string {
  const sequence = cursor.match(/x[\da-fA-F]{1,4}|["'\\{=nrtbflga]/y)
  if (!sequence) throw new TemplateFault(cursor.position(cursor.offset - 1), 'The backslash starts no known escape.')
  if (sequence.startsWith('x')) return String.fromCharCode(Number.parseInt(sequence.slice(1), 16))
  return escapes[sequence] ?? sequence
}
