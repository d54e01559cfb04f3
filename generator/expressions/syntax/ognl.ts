import type { Position } from '../../diagnostics/diagnostic.js'
import type { Expression } from '../tree.js'
import { conditional, type Grammar, index, literal, precedences, step } from './grammar.js'
import type { Tokens } from './tokens.js'

const grammar: Grammar = {
  binary: precedences([
    { '||': '|| or' },
    { '&&': '&& and' },
    { '|': '| bor' },
    { '^': '^ xor' },
    { '&': '& band' },
    { '==': '== eq', '!=': '!= neq' },
    { '<': '< lt', '<=': '<= lte', '>': '> gt', '>=': '>= gte', in: 'in', 'not in': 'not' },
    { '<<': '<< shl', '>>': '>> shr', '>>>': '>>> ushr' },
    { '+': '+', '-': '-' },
    { '*': '*', '/': '/', '%': '%' },
  ]),
  unary: new Map([
    ['!', '!'],
    ['not', '!'],
    ['-', '-'],
    ['+', '+'],
    ['~', '~'],
  ]),
  path,
}

export function ognlExpression(tokens: Tokens): Expression {
  let left = assignment(tokens)
  while (tokens.sees(',')) {
    const { position } = tokens.next()
    left = { kind: 'binary', operator: ',', left, right: assignment(tokens), position }
  }
  return left
}

function assignment(tokens: Tokens): Expression {
  const target = conditional(tokens, grammar)
  if (!tokens.sees('=')) return target
  const { position } = tokens.next()
  return { kind: 'assignment', target, value: tokens.nested(() => assignment(tokens)), position }
}

const itemsUntil = (tokens: Tokens, closer: string): Expression[] => tokens.listUntil(closer, () => assignment(tokens))

function path(tokens: Tokens): Expression {
  let target = literal(tokens) ?? operand(tokens)
  for (;;) {
    const { position } = tokens.peek()
    if (tokens.takes('[')) target = index(tokens, target, () => ognlExpression(tokens))
    else if (tokens.takes('instanceof')) return { kind: 'instanceof', target, className: className(tokens), position }
    else if (!tokens.takes('.')) return target
    else if (tokens.takes('{')) target = each(tokens, target, position)
    else target = step(tokens, target, () => assignment(tokens))
  }
}

function each(tokens: Tokens, target: Expression, position: Position): Expression {
  const keeps = tokens.takes('?') ? 'all' : tokens.takes('^') ? 'first' : tokens.takes('$') ? 'last' : 'results'
  const body = ognlExpression(tokens)
  tokens.expect('}')
  return { kind: 'each', keeps, target, body, position }
}

function operand(tokens: Tokens): Expression {
  const { kind, position } = tokens.peek()
  if (tokens.takes('(')) return enclosed(tokens, ')')
  if (tokens.takes('{')) return { kind: 'list', items: itemsUntil(tokens, '}'), position }
  if (tokens.takes('#')) return variableOrMap(tokens, position)
  if (tokens.takes('@')) return staticMember(tokens, position)
  if (tokens.takes('[')) return stackEntry(tokens, position)
  // Struts strips these marks from an attribute that is an expression already.
  if (tokens.sees('{', 1) && tokens.takes('%') && tokens.takes('{')) return enclosed(tokens, '}')
  if (tokens.peek(1).kind === 'word' && tokens.takes('new')) return construction(tokens, position)
  return kind === 'word' ? nameOrCall(tokens) : tokens.fail('a value')
}

function enclosed(tokens: Tokens, closer: string): Expression {
  const inner = ognlExpression(tokens)
  tokens.expect(closer)
  return inner
}

function nameOrCall(tokens: Tokens): Expression {
  const { text: name, position } = tokens.word()
  if (!tokens.takes('(')) return { kind: 'name', name, position }
  return { kind: 'call', target: undefined, name, args: itemsUntil(tokens, ')'), position }
}

function variableOrMap(tokens: Tokens, position: Position): Expression {
  if (tokens.takes('@')) {
    className(tokens)
    tokens.expect('@')
  }
  if (!tokens.takes('{')) return { kind: 'variable', name: tokens.word().text, position }
  const values: Expression[] = []
  const keys = tokens.listUntil('}', () => {
    const key = assignment(tokens)
    values.push(tokens.takes(':') ? assignment(tokens) : { kind: 'literal', value: null, position })
    return key
  })
  return { kind: 'map', keys, values, position }
}

/** `[1].name` skips the top of the stack; `['name']` is a name. */
function stackEntry(tokens: Tokens, position: Position): Expression {
  const { kind, text } = tokens.peek()
  if (kind !== 'string' && !/^\d+$/.test(text)) tokens.fail('a position on the value stack, or a quoted name')
  tokens.next()
  tokens.expect(']')
  if (kind === 'string') return { kind: 'name', name: text, position }
  const target: Expression = tokens.takes('.') ? nameOrCall(tokens) : { kind: 'name', name: 'top', position }
  return { kind: 'below', depth: Number(text), target, position }
}

function className(tokens: Tokens): string {
  let name = tokens.word().text
  while (tokens.takes('.')) name += `.${tokens.word().text}`
  return name
}

function staticMember(tokens: Tokens, position: Position): Expression {
  const owner = tokens.sees('@') ? 'java.lang.Math' : className(tokens)
  tokens.expect('@')
  const name = tokens.word().text
  const args = tokens.takes('(') ? itemsUntil(tokens, ')') : undefined
  return { kind: 'static', className: owner, name, args, position }
}

function construction(tokens: Tokens, position: Position): Expression {
  const name = className(tokens)
  if (tokens.takes('(')) return { kind: 'new', className: name, args: itemsUntil(tokens, ')'), position }
  tokens.expect('[')
  if (!tokens.takes(']')) return { kind: 'blankArray', className: name, length: enclosed(tokens, ']'), position }
  tokens.expect('{')
  return { kind: 'list', items: itemsUntil(tokens, '}'), position }
}
