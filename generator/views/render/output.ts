import { type Code, code, join, lines, literal, nothing, type Part } from '../../../templates/code.js'

/** A long chain of `+` is a deep tree to every tool that reads it. */
const longestChain = 32

/** The statements of one block. Neighbouring output becomes one concatenation, with its constants folded. */
export class Output {
  readonly #statements: Code[] = []
  #run: (string | Code)[] = []

  /** `target` is the string variable that the output is added to. */
  constructor(readonly target: Code) {}

  write(markup: string | Code): void {
    const last = this.#run.at(-1)
    if (typeof markup === 'string' && typeof last === 'string') this.#run[this.#run.length - 1] = last + markup
    else if (markup !== '') this.#run.push(markup)
    if (this.#run.length > longestChain) this.#flush()
  }

  statement(statement: Code): void {
    this.#flush()
    this.#statements.push(statement)
  }

  /** The output as one expression, if the block does nothing else. */
  expression(): { readonly code: Code; readonly constant: string | undefined } | undefined {
    if (this.#statements.length > 0) return undefined
    const [first = ''] = this.#run
    if (this.#run.length > 1) return { code: concatenate(this.#run), constant: undefined }
    return { code: literal(first), constant: typeof first === 'string' ? first : undefined }
  }

  statements(): Code {
    this.#flush()
    return lines(this.#statements)
  }

  #flush(): void {
    if (this.#run.length > 0) this.#statements.push(code`${this.target} += ${concatenate(this.#run)}`)
    this.#run = []
  }
}

function concatenate(run: readonly (string | Code)[]): Code {
  const isShort = run.length <= 3 && run.every((piece) => typeof piece !== 'string' || piece.length < 40)
  if (isShort) return join(run.map(literal), code` + `)
  return run.map(literal).reduce((left, right) => code`${left} +\n  ${right}`)
}

/** A statement that is left out unless it turns out to be needed. It must not await. */
export class Reserve {
  // Not empty, or `lines` would drop it. A line that prints as nothing is dropped at the end.
  readonly #parts: Part[] = [{ kind: 'verbatim', text: '' }]
  readonly code: Code = { ...nothing, parts: this.#parts }

  fill(statement: Code): void {
    this.#parts.splice(0, this.#parts.length, ...statement.parts)
  }
}
