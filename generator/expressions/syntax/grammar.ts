import type { BinaryOperator, Expression, UnaryOperator } from '../tree.js'
import type { Token, Tokens } from './tokens.js'

/** What OGNL and EL do not have in common. */
export interface Grammar {
  readonly binary: ReadonlyMap<string, Infix>
  readonly unary: ReadonlyMap<string, UnaryOperator>
  /** An operand, with the steps of the path that follows it. */
  path(tokens: Tokens): Expression
}

interface Infix {
  readonly operator: BinaryOperator
  readonly precedence: number
}

/** From the loosest level to the tightest, each operator with its spellings. */
export function precedences(levels: readonly Partial<Record<BinaryOperator, string>>[]): Map<string, Infix> {
  const table = new Map<string, Infix>()
  for (const [precedence, level] of levels.entries()) {
    for (const [operator, spellings] of Object.entries(level) as [BinaryOperator, string][]) {
      for (const spelling of spellings.split(' ')) table.set(spelling, { operator, precedence })
    }
  }
  return table
}

export function conditional(tokens: Tokens, grammar: Grammar): Expression {
  return tokens.nested(() => {
    const test = binary(tokens, grammar, 0)
    const { position } = tokens.peek()
    if (!tokens.takes('?')) return test
    const consequent = conditional(tokens, grammar)
    tokens.expect(':')
    return { kind: 'conditional', test, consequent, alternative: conditional(tokens, grammar), position }
  })
}

function binary(tokens: Tokens, grammar: Grammar, loosest: number): Expression {
  let left = unary(tokens, grammar)
  for (;;) {
    const { kind, text, position } = tokens.peek()
    const infix = kind === 'string' ? undefined : grammar.binary.get(text)
    if (!infix || infix.precedence < loosest) return left
    tokens.next()
    if (infix.operator === 'not in') tokens.expect('in')
    const right = binary(tokens, grammar, infix.precedence + 1)
    left = { kind: 'binary', operator: infix.operator, left, right, position }
  }
}

function unary(tokens: Tokens, grammar: Grammar): Expression {
  const { kind, text, position } = tokens.peek()
  const operator = kind === 'string' ? undefined : grammar.unary.get(text)
  if (!operator) return grammar.path(tokens)
  tokens.next()
  return { kind: 'unary', operator, operand: tokens.nested(() => unary(tokens, grammar)), position }
}

const keywords = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
])

/** Takes a string, a number, `true`, `false` or `null`, if one is next. */
export function literal(tokens: Tokens): Expression | undefined {
  const { kind, text, position } = tokens.peek()
  if (kind === 'number') return number(tokens.next())
  const value = kind === 'string' ? text : keywords.get(text)
  if (value === undefined) return undefined
  tokens.next()
  return { kind: 'literal', value, position }
}

function number({ text, position }: Token): Expression {
  const digits = text.replace(/^0x/i.test(text) ? /[lh]$/i : /[lhdfb]$/i, '')
  const isInteger = /^(?:0x[\da-f]+|\d+)[lh]?$/i.test(text)
  const value = Number(digits)
  if (isInteger && !Number.isSafeInteger(value)) return { kind: 'literal', value: BigInt(digits), position }
  return { kind: 'number', value, isInteger, position }
}

/** After a dot: a property, or a call. */
export function step(tokens: Tokens, target: Expression, argument: () => Expression): Expression {
  const { text: name, position } = tokens.word()
  if (!tokens.takes('(')) return { kind: 'property', target, name, position }
  return { kind: 'call', target, name, args: tokens.listUntil(')', argument), position }
}

/** After `[`. */
export function index(tokens: Tokens, target: Expression, inner: () => Expression): Expression {
  const key = inner()
  tokens.expect(']')
  return { kind: 'index', target, index: key, position: key.position }
}
