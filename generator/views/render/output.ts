import { type Code, code, isCode, join, lines, literal, nothing } from '../../../templates/code.js'
import { unbracketed } from '../../expressions/brackets.js'
import { usageIn } from './usage.js'

/** A long chain of `+` is a deep tree to every tool that reads it. */
const longestChain = 32

/** The most text that is repeated in each of a choice's options, to spare a concatenation. */
const longestRepetition = 60

/** One of several constants: that of the first test to pass, or else the last. */
export interface Choice {
  readonly tests: readonly Code[]
  readonly options: readonly string[]
}

type Item = string | Code | Choice

/** A statement, or a string that is added to the output. */
type Step = { readonly statement: Code } | { readonly addition: Code }

/** The statements of one block. Neighbouring output becomes one concatenation, with its constants folded. */
export class Output {
  readonly #steps: Step[] = []
  #run: Item[] = []
  /** Comments, by the item of the run that they stand before. */
  readonly #notes = new Map<number, Code>()

  /** `target` is the string variable that the output is added to. */
  constructor(readonly target: Code) {}

  write(item: Item): void {
    const last = this.#run.at(-1)
    if (typeof item === 'string' && typeof last === 'string') this.#run[this.#run.length - 1] = last + item
    else if (item !== '') this.#run.push(item)
    if (this.#run.length > longestChain) this.#flush()
  }

  /** A comment for what follows. It splits a concatenation, unless the block is taken as an expression. */
  note(comment: Code): void {
    this.#notes.set(this.#run.length, comment)
  }

  statement(statement: Code): void {
    this.#flush()
    this.#steps.push({ statement })
  }

  /** The output as one expression, if the block does nothing else. */
  expression(): { readonly code: Code; readonly constant: string | undefined } | undefined {
    if (this.#steps.length > 0) return undefined
    const [first = '', second] = this.#run
    const isConstant = typeof first === 'string' && second === undefined
    return isConstant
      ? { code: literal(first), constant: first }
      : { code: concatenate(this.#run), constant: undefined }
  }

  /** For a block inside the one that declares the target. */
  statements(): Code {
    this.#flush()
    return lines(this.#steps.map((step) => this.#statementOf(step)))
  }

  /** With the target's declaration, which stands where it is first needed. */
  declaringStatements(): Code {
    this.#flush()
    const statements = this.#steps.map((step) => this.#statementOf(step))
    const index = this.#firstUse()
    const first = this.#steps[index]
    if (first && 'addition' in first) return lines(statements.with(index, code`let ${this.target} = ${first.addition}`))
    return lines(statements.toSpliced(Math.max(index, 0), 0, code`let ${this.target} = ''`))
  }

  /** The body of a function that gives the output. */
  returningStatements(): Code {
    this.#flush()
    const last = this.#steps.at(-1)
    if (last && 'addition' in last && this.#firstUse() === this.#steps.length - 1) {
      return lines([...this.#steps.slice(0, -1).map((step) => this.#statementOf(step)), code`return ${last.addition}`])
    }
    return lines([this.declaringStatements(), code`return ${this.target}`])
  }

  #firstUse(): number {
    return this.#steps.findIndex((step) => 'addition' in step || usageIn(step.statement, [this.target]).size > 0)
  }

  #statementOf(step: Step): Code {
    return 'addition' in step ? code`${this.target} += ${step.addition}` : step.statement
  }

  #flush(): void {
    let start = 0
    for (const [end, note] of [...this.#notes, [this.#run.length, nothing] as const]) {
      if (end > start) this.#steps.push({ addition: concatenate(this.#run.slice(start, end)) })
      if (note !== nothing) this.#steps.push({ statement: note })
      start = end
    }
    this.#run = []
    this.#notes.clear()
  }
}

const isChoice = (item: Item | undefined): item is Choice => typeof item === 'object' && !isCode(item)
const isShort = (item: Item | undefined): item is string => typeof item === 'string' && item.length <= longestRepetition

/** Joining pieces is most of the cost of a page, so a choice takes in the short constants on both sides of it. */
function folded(run: readonly Item[]): Item[] {
  const items: Item[] = []
  for (const item of run) {
    const last = items.at(-1)
    if (isChoice(item) && isShort(last))
      items.splice(-1, 1, { ...item, options: item.options.map((option) => last + option) })
    else if (isChoice(last) && isShort(item))
      items.splice(-1, 1, { ...last, options: last.options.map((option) => option + item) })
    else items.push(item)
  }
  return items
}

function codeOf(item: Item): Code {
  if (!isChoice(item)) return literal(item)
  const { tests, options } = item
  return code`(${tests.reduceRight((rest, test, index) => code`${test} ? ${options[index]} : ${rest}`, literal(options.at(-1)))})`
}

function concatenate(run: readonly Item[]): Code {
  const fitsLine = run.length <= 3 && run.every((item) => isShort(item) || isCode(item))
  return unbracketed(join(folded(run).map(codeOf), fitsLine ? code` + ` : code` +\n  `))
}
