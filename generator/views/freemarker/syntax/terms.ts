import type { Position } from '../../../diagnostics/diagnostic.js'
import { type Cursor, snakeCase, TemplateFault } from './cursor.js'
import { readString } from './strings.js'
import type { Operator, RangeEnd, Term } from './tree.js'

const spellings: Readonly<Record<string, Operator>> = {
  '|': '||',
  '&': '&&',
  '\\and': '&&',
  '&amp;&amp;': '&&',
  '=': '==',
  lt: '<',
  lte: '<=',
  gt: '>',
  gte: '>=',
}

function operatorOf(token: string): Operator {
  const plain = token.replace(/^[\\&]([lg]t)(e?);?(=?)$/, (_, word, e, equals) => word + (e || equals ? 'e' : ''))
  return spellings[plain] ?? (plain as Operator)
}

const comparison = /\\?[lg]te?\b|&[lg]t;=?|<=?|>=?/y
const comparisonInTag = /\\?[lg]te?\b|&[lg]t;=?|<=?/y
const startOfTerm = /(?!(?:as|in|using|[lg]te?)\b)(?:[\p{L}\p{N}_$@"'([{]|\\-|\.\p{L}|-\d)/uy
const namedArgument = /[\p{L}_$][\p{L}\p{N}_$\\-]*\s*=(?!=)/uy

/** Reads one expression. Directly inside `<#...>`, `>` ends the tag instead of comparing. */
export function readTerm(cursor: Cursor, inAngleTag: boolean, depth = 0): Term {
  return new TermReader(cursor, inAngleTag, depth).term()
}

class TermReader {
  constructor(
    private readonly cursor: Cursor,
    private readonly inAngleTag: boolean,
    private depth: number,
  ) {}

  term(): Term {
    const product = (): Term => this.#chain(/\*(?!=)|\/(?![>\]])|%/y, () => this.#unary())
    const sum = (): Term => this.#chain(/[+-]/y, product)
    const relation = (): Term => this.#chain(this.inAngleTag ? comparisonInTag : comparison, () => this.#range(sum))
    const equality = (): Term => this.#chain(/==?|!=/y, relation)
    return this.#chain(/\|\|?/y, () => this.#chain(/&amp;&amp;|&&?|\\and\b/y, equality))
  }

  /** Each operator makes the tree one deeper, whether it nests to the left or to the right. */
  #deepen(): void {
    const limit = this.cursor.expressionDepth
    if (++this.depth <= limit) return
    const message = `The expression is nested more than ${limit} deep (gusset.limits.expressionDepth).`
    throw new TemplateFault(this.cursor.position(), message)
  }

  #bracketed(): Term {
    return readTerm(this.cursor, false, this.depth + 1)
  }

  #chain(operators: RegExp, operand: () => Term): Term {
    const { depth } = this
    let left = operand()
    for (let token = this.cursor.take(operators); token; token = this.cursor.take(operators)) {
      this.#deepen()
      left = { kind: 'binary', operator: operatorOf(token), left, right: operand(), position: left.position }
    }
    this.depth = depth
    return left
  }

  #range(operand: () => Term): Term {
    const from = operand()
    const token = this.cursor.take(/\.\.(?!\.)[<!*]?/y)
    if (!token) return from
    const end: RangeEnd = token === '..' ? 'inclusive' : token === '..*' ? 'length' : 'exclusive'
    const to = end !== 'inclusive' || this.cursor.sees(startOfTerm) ? operand() : undefined
    return { kind: 'range', from, to, end, position: from.position }
  }

  #unary(): Term {
    const { depth } = this
    const position = this.cursor.next()
    const sign = this.cursor.take(/[!+-]/y)
    this.#deepen()
    let term = sign ? this.#unary() : this.#suffixes(this.#primary(position))
    if (sign && sign !== '+') term = { kind: sign === '!' ? 'not' : 'negate', target: term, position }
    this.depth = depth
    return term
  }

  #suffixes(primary: Term): Term {
    let term = primary
    for (let next = this.#suffix(term); next; next = this.#suffix(term)) {
      this.#deepen()
      term = next
    }
    return term
  }

  #suffix(target: Term): Term | undefined {
    const { cursor } = this
    const token = cursor.take(/\.(?!\.)|\[|\(|\?\??|!(?!=)/y)
    const position = cursor.next()
    switch (token) {
      case '.':
        return { kind: 'member', target, name: cursor.name(), position }
      case '[':
        return { kind: 'index', target, index: this.#closedBy(']'), position }
      case '(':
        return { kind: 'call', target, arguments: this.#items(')', () => this.#argument()), position: target.position }
      case '??':
        return { kind: 'exists', target, position: target.position }
      case '?': {
        const name = snakeCase(cursor.name())
        const values = cursor.take('(') ? this.#items(')', () => this.#argument()) : []
        return { kind: 'builtIn', target, name, arguments: values, position }
      }
      case '!': {
        // As in FreeMarker, the default takes all that follows: `a!1 + 2` is `a!(1 + 2)`.
        const hasFallback = cursor.sees(startOfTerm) && !cursor.sees(namedArgument)
        return { kind: 'default', target, fallback: hasFallback ? this.term() : undefined, position: target.position }
      }
      default:
        return undefined
    }
  }

  #primary(position: Position): Term {
    const { cursor } = this
    const digits = cursor.take(/\d+(?:\.\d+)?/y)
    if (digits) return { kind: 'literal', value: Number(digits), position }
    if (cursor.sees(/r?["']/y)) return readString(cursor, () => this.#bracketed())
    if (cursor.take('(')) return this.#closedBy(')')
    if (cursor.take('[')) return { kind: 'sequence', items: this.#items(']', () => this.#bracketed()), position }
    if (cursor.take('{')) return { kind: 'hash', entries: this.#items('}', () => this.#entry()), position }
    if (cursor.take('.')) return { kind: 'special', name: snakeCase(cursor.name()), position }
    const name = cursor.takeName() ?? cursor.expected('an expression')
    if (name === 'true' || name === 'false') return { kind: 'literal', value: name === 'true', position }
    return { kind: 'name', name, position }
  }

  #closedBy(bracket: string): Term {
    const term = this.#bracketed()
    this.cursor.expect(bracket)
    return term
  }

  #entry(): readonly [Term, Term] {
    return [this.#closedBy(':'), this.#bracketed()]
  }

  #argument(): Term {
    const position = this.cursor.next()
    const parameter = this.cursor.take(/\(?\s*[\p{L}_$][\p{L}\p{N}_$]*\s*\)?\s*-(?:>|&gt;)/uy)
    if (!parameter) return this.#bracketed()
    return { kind: 'lambda', parameter: parameter.replace(/-.*|[\s()]/g, ''), body: this.#bracketed(), position }
  }

  /** FreeMarker lets the commas between items be left out. */
  #items<Item>(bracket: string, item: () => Item): Item[] {
    const items: Item[] = []
    while (!this.cursor.take(bracket)) {
      if (items.length > 0) this.cursor.take(',')
      items.push(item())
    }
    return items
  }
}
