import type { Position } from '../../../diagnostics/diagnostic.js'
import { type Cursor, TemplateFault } from './cursor.js'
import { type Directive, readCall, readDirective } from './directives.js'
import { readTerm } from './terms.js'
import type { Term } from './tree.js'

export type Token = { readonly position: Position } & (
  | { readonly kind: 'text'; text: string }
  | { readonly kind: 'print'; readonly value: Term }
  | { readonly kind: 'comment' }
  /** The name of a call starts with `@`. */
  | { readonly kind: 'start'; readonly name: string; readonly directive: Directive; readonly isEmpty: boolean }
  | { readonly kind: 'end'; readonly name: string }
)

const angleOpener = /\$\{|<#--|<\/?(?:#[A-Za-z]|@)/g
const squareOpener = /\$\{|\[#--|\[\/?(?:#[A-Za-z]|@)/g

/** Splits a template into text, interpolations and tags. A `[#ftl]` header selects square brackets. */
export function readTokens(cursor: Cursor): Token[] {
  const isAngle = !/^\s*\[#ftl\b/.test(cursor.text)
  const opener = isAngle ? angleOpener : squareOpener
  const tokens: Token[] = []
  cursor.match(/\s+(?=[<[]#ftl\b)/y)
  for (;;) {
    opener.lastIndex = cursor.offset
    const start = opener.exec(cursor.text)?.index
    const text = cursor.text.slice(cursor.offset, start)
    if (text) tokens.push({ kind: 'text', text, position: cursor.position() })
    if (start === undefined) return tokens
    cursor.offset = start
    tokens.push(...readMarkup(cursor, isAngle))
  }
}

function readMarkup(cursor: Cursor, isAngle: boolean): Token[] {
  const position = cursor.position()
  const close = isAngle ? '>' : ']'
  if (cursor.match(/\$\{/y)) {
    const value = readTerm(cursor, false)
    cursor.expect('}')
    return [{ kind: 'print', value, position }]
  }
  cursor.offset++
  if (cursor.match(/#--/y)) {
    readUntil(cursor, isAngle ? /-->/g : /--\]/g, position, 'comment')
    return [{ kind: 'comment', position }]
  }
  if (cursor.match(/#no[pP]arse\s*[>\]]/y)) {
    const start = cursor.position()
    const text = readUntil(cursor, /[<[]\/#no[pP]arse\s*[>\]]/g, position, '#noparse')
    const tag: Token = { kind: 'comment', position }
    return [tag, { kind: 'text', text, position: start }, tag]
  }
  const isEnd = cursor.match(/\//y) !== undefined
  const written = cursor.match(/#[A-Za-z_]+|@[\p{L}\p{N}_$.]*/uy) ?? ''
  const name = written.startsWith('#') ? written.slice(1).toLowerCase() : written
  if (isEnd) {
    cursor.expect(close)
    return [{ kind: 'end', name, position }]
  }
  const head = { cursor, position, term: () => readTerm(cursor, isAngle), atEnd: () => cursor.sees(/\/?[>\]]/y) }
  const directive = name.startsWith('@') ? readCall(name.slice(1), head) : readDirective(name, head)
  const isEmpty = cursor.take('/') !== undefined
  cursor.expect(close)
  return [{ kind: 'start', name, directive, isEmpty, position }]
}

function readUntil(cursor: Cursor, end: RegExp, position: Position, what: string): string {
  end.lastIndex = cursor.offset
  const found = end.exec(cursor.text)
  if (!found) throw new TemplateFault(position, `The ${what} is never closed.`)
  const text = cursor.text.slice(cursor.offset, found.index)
  cursor.offset = end.lastIndex
  return text
}
