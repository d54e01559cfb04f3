import { locator, type Position } from '../../../diagnostics/diagnostic.js'

/** Deeper than any template that a person wrote, and well within the stack of the code that walks the tree. */
export const deepestNesting = 200

/** Ends the parse. A `unsupported` fault is valid FreeMarker that Gusset does not compile. */
export class TemplateFault extends Error {
  constructor(
    readonly position: Position,
    message: string,
    readonly kind: 'syntax' | 'unsupported' = 'syntax',
  ) {
    super(message)
  }
}

const blank = /(?:\s+|[<[][#!]--[\s\S]*?--[>\]])*/y
const identifier = /(?:[\p{L}_$@]|\\[-.:#])(?:[\p{L}\p{N}_$@]|\\[-.:#])*/uy

/** `upperCase` is another way to write `upper_case`. */
export const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)

/** A place in a template's source, which moves forward as the source is read. */
export class Cursor {
  offset = 0
  readonly #locate: (offset: number) => Position

  constructor(
    readonly text: string,
    file: string,
    readonly expressionDepth: number,
  ) {
    this.#locate = locator(file, text)
  }

  position(offset = this.offset): Position {
    return this.#locate(offset)
  }

  /** The position of whatever comes next. */
  next(): Position {
    this.match(blank)
    return this.position()
  }

  /** Reads a sticky pattern right here. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset
    const found = pattern.exec(this.text)?.[0]
    if (found) this.offset += found.length
    return found
  }

  /** Reads a token, after any white space and comments. */
  take(token: string | RegExp): string | undefined {
    this.match(blank)
    if (typeof token !== 'string') return this.match(token)
    if (!this.text.startsWith(token, this.offset)) return undefined
    this.offset += token.length
    return token
  }

  sees(token: string | RegExp): boolean {
    const { offset } = this
    const found = this.take(token)
    this.offset = offset
    return found !== undefined
  }

  expect(token: string): void {
    if (this.take(token) === undefined) this.expected(`"${token}"`)
  }

  takeName(): string | undefined {
    return this.take(identifier)?.replaceAll('\\', '')
  }

  name(): string {
    return this.takeName() ?? this.expected('a name')
  }

  expected(what: string): never {
    const position = this.next()
    const found = /^\S{1,12}/u.exec(this.text.slice(this.offset, this.offset + 24))?.[0]
    throw new TemplateFault(position, `Expected ${what}, but found ${found ? `"${found}"` : 'the end of the file'}.`)
  }
}
