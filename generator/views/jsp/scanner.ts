import { type Located, locator, type Position } from '../../diagnostics/diagnostic.js'

export interface RawAttribute {
  readonly name: string
  readonly position: Position
  /** Between its quotes, with its escapes still in it. */
  readonly value: Located
}

/** Stops the reading of a file at its first syntax error, since what follows could only be guessed at. */
export class JspSyntaxError extends Error {
  constructor(
    readonly position: Position,
    message: string,
    readonly fix: string,
  ) {
    super(message)
  }
}

const attributeStart = /\s*([^\s=<>"'/%]+)\s*=\s*(["'])/y
const quoted = { '"': /["\\]/g, "'": /['\\]/g }

/** A place in a JSP's text, and the small pieces of its syntax. */
export class Scanner {
  offset = 0
  readonly positionOf: (offset: number) => Position

  constructor(
    readonly text: string,
    file: string,
  ) {
    this.positionOf = locator(file, text)
  }

  get position(): Position {
    return this.positionOf(this.offset)
  }

  /** Passes over a match of a sticky pattern. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset
    const match = pattern.exec(this.text)
    if (match) this.offset = pattern.lastIndex
    return match ?? undefined
  }

  /** The text up to a closing mark, which is passed over too. */
  until(mark: string, opening: Located): Located {
    const end = this.text.indexOf(mark, this.offset)
    if (end < 0)
      throw new JspSyntaxError(opening.position, `"${opening.text}" is never closed.`, `End it with "${mark}".`)
    const inner = { text: this.text.slice(this.offset, end), position: this.position }
    this.offset = end + mark.length
    return inner
  }

  attributes(): RawAttribute[] {
    const attributes: RawAttribute[] = []
    for (let match = this.take(attributeStart); match; match = this.take(attributeStart)) {
      const [whole, name = '', quote] = match
      const position = this.positionOf(match.index + whole.indexOf(name))
      attributes.push({
        name,
        position,
        value: this.#value(quote as '"' | "'", { text: `${name}=${quote}`, position }),
      })
    }
    return attributes
  }

  #value(quote: '"' | "'", opening: Located): Located {
    // Java in an attribute may hold that attribute's own quotes.
    const javaEnd = this.text.startsWith('<%=', this.offset) ? this.text.indexOf('%>', this.offset) : -1
    const stop = quoted[quote]
    stop.lastIndex = Math.max(this.offset, javaEnd)
    let match = stop.exec(this.text)
    while (match?.[0] === '\\') {
      stop.lastIndex++
      match = stop.exec(this.text)
    }
    if (!match)
      throw new JspSyntaxError(
        opening.position,
        `The value of ${opening.text} is never closed.`,
        `End it with ${quote}.`,
      )
    const value = { text: this.text.slice(this.offset, match.index), position: this.position }
    this.offset = match.index + 1
    return value
  }
}

/** Where the `}` of an EL expression is, given where its inside starts; -1 if it has none. */
export function endOfEl(text: string, start: number): number {
  let quote = ''
  let depth = 0
  for (let index = start; index < text.length; index++) {
    const character = text[index]
    if (quote) {
      if (character === '\\') index++
      else if (character === quote) quote = ''
    } else if (character === '"' || character === "'") quote = character
    else if (character === '{') depth++
    else if (character === '}' && depth-- === 0) return index
  }
  return -1
}

export const unclosedEl = (position: Position): JspSyntaxError =>
  new JspSyntaxError(
    position,
    '"${" is never closed.',
    'End it with "}", or write "\\${" to mean the characters themselves.',
  )
