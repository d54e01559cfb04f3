import { expressionSyntax, expressionTooDeep } from '../../diagnostics/catalogue/expressions.js'
import { type Diagnostic, type Located, locator, type Position } from '../../diagnostics/diagnostic.js'
import type { Language } from '../tree.js'

/** Ends the parsing or the compiling of one expression. */
export class ExpressionFault extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message)
  }
}

export interface Token {
  readonly kind: 'word' | 'number' | 'string' | 'symbol' | 'end'
  /** Of a string, its value. */
  readonly text: string
  readonly position: Position
}

const lexemes = [
  ['word', /[\p{ID_Start}_$][\p{ID_Continue}$]*/uy],
  ['number', /0x[\da-f]+[lh]?|(?:\d+(?:\.(?![a-z_{]{2}|\{)\d*)?|\.\d+)(?:e[+-]?\d+)?(?:[lhdfb]\b)?/iy],
  ['symbol', />>>|[=!<>+]=|&&|\|\||<<|>>|->|[-+*/%<>=!~&|^?:.,#@()[\]{}]/y],
] as const

const escapes: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' }

/** Maps offsets in a text to places in its file. */
export function placesIn({ text, position: start }: Located): (offset: number) => Position {
  const locate = locator(start.file, text)
  return (offset) => {
    const { file, line, column } = locate(offset)
    return { file, line: start.line + line - 1, column: line === 1 ? start.column + column - 1 : column }
  }
}

/** The offset of the quote that closes the string opened at `start`, or -1. */
export function endOfString(text: string, start: number): number {
  for (let offset = start + 1; offset < text.length; offset++) {
    if (text[offset] === text[start]) return offset
    if (text[offset] === '\\') offset++
  }
  return -1
}

function unescaped(body: string, language: Language): string {
  if (language === 'el') return body.replace(/\\(['"\\])/g, '$1')
  return body.replace(/\\(?:u([\da-fA-F]{4})|([0-3]?[0-7]{1,2})|([ntrbf'"\\]))/g, (_, hex, octal, letter) =>
    letter ? (escapes[letter] ?? letter) : String.fromCharCode(Number.parseInt(hex ?? octal, hex ? 16 : 8)),
  )
}

/** On demand, so that a huge expression is refused where it gets too deep. The end is given for ever. */
function* tokenize(source: Located, language: Language): Generator<Token, never> {
  const { text } = source
  const placeOf = placesIn(source)
  for (let offset = 0; offset < text.length; ) {
    const character = text.charAt(offset)
    if (/\s/.test(character)) {
      offset++
      continue
    }
    const position = placeOf(offset)
    if (character === '"' || character === "'") {
      const end = endOfString(text, offset)
      if (end < 0) throw new ExpressionFault(expressionSyntax(position, 'This string is never closed.'))
      yield { kind: 'string', text: unescaped(text.slice(offset + 1, end), language), position }
      offset = end + 1
    } else {
      const token = lexemeAt(text, offset, position)
      yield token
      offset += token.text.length
    }
  }
  for (;;) yield { kind: 'end', text: '', position: placeOf(text.length) }
}

function lexemeAt(text: string, offset: number, position: Position): Token {
  for (const [kind, pattern] of lexemes) {
    pattern.lastIndex = offset
    const match = pattern.exec(text)
    if (match) return { kind, text: match[0], position }
  }
  throw new ExpressionFault(expressionSyntax(position, `"${text.charAt(offset)}" has no meaning in an expression.`))
}

/** A parser's place among the tokens of one expression. */
export class Tokens {
  readonly #unread: Generator<Token, never>
  readonly #ahead: Token[] = []
  #depth = 0

  constructor(
    source: Located,
    language: Language,
    private readonly depthLimit: number,
  ) {
    this.#unread = tokenize(source, language)
  }

  peek(ahead = 0): Token {
    while (this.#ahead.length <= ahead) this.#ahead.push(this.#unread.next().value)
    return this.#ahead[ahead] as Token
  }

  next(): Token {
    const token = this.peek()
    this.#ahead.shift()
    return token
  }

  /** Whether that word or symbol is there. */
  sees(text: string, ahead = 0): boolean {
    const token = this.peek(ahead)
    return token.kind !== 'string' && token.text === text
  }

  takes(text: string): boolean {
    const isThere = this.sees(text)
    if (isThere) this.#ahead.shift()
    return isThere
  }

  expect(text: string): void {
    if (!this.takes(text)) this.fail(`"${text}"`)
  }

  word(): Token {
    return this.peek().kind === 'word' ? this.next() : this.fail('a name')
  }

  /** Items with commas between them, up to and with the closing symbol. */
  listUntil<T>(closer: string, item: () => T): T[] {
    const items: T[] = []
    if (this.takes(closer)) return items
    do items.push(item())
    while (this.takes(','))
    this.expect(closer)
    return items
  }

  nested<T>(parse: () => T): T {
    if (++this.#depth > this.depthLimit) {
      throw new ExpressionFault(expressionTooDeep(this.peek().position, this.depthLimit))
    }
    const result = parse()
    this.#depth--
    return result
  }

  fail(expected: string): never {
    const { kind, text, position } = this.peek()
    const found = kind === 'end' ? 'the expression ends' : kind === 'string' ? 'found a string' : `found "${text}"`
    throw new ExpressionFault(expressionSyntax(position, `Expected ${expected}, but ${found}.`))
  }
}
