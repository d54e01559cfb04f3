import type { Expression } from '../tree.js'
import { conditional, type Grammar, index, literal, precedences, step } from './grammar.js'
import type { Tokens } from './tokens.js'

const grammar: Grammar = {
  binary: precedences([
    { '||': '|| or' },
    { '&&': '&& and' },
    { '==': '== eq', '!=': '!= ne' },
    { '<': '< lt', '<=': '<= le', '>': '> gt', '>=': '>= ge' },
    { concat: '+=' },
    { '+': '+', '-': '-' },
    { '*': '*', '/': '/ div', '%': '% mod' },
  ]),
  unary: new Map([
    ['!', '!'],
    ['not', '!'],
    ['-', '-'],
    ['empty', 'empty'],
  ]),
  path,
}

export function elExpression(tokens: Tokens): Expression {
  return conditional(tokens, grammar)
}

function path(tokens: Tokens): Expression {
  let target = literal(tokens) ?? operand(tokens)
  for (;;) {
    if (tokens.takes('[')) target = index(tokens, target, () => elExpression(tokens))
    else if (tokens.takes('.')) target = step(tokens, target, () => elExpression(tokens))
    else return target
  }
}

function operand(tokens: Tokens): Expression {
  const { kind, position } = tokens.peek()
  const itemsUntil = (closer: string): Expression[] => tokens.listUntil(closer, () => elExpression(tokens))
  if (tokens.takes('(')) {
    const inner = elExpression(tokens)
    tokens.expect(')')
    return inner
  }
  if (tokens.takes('[')) return { kind: 'list', items: itemsUntil(']'), position }
  if (tokens.takes('{')) return setOrMap(tokens)
  if (kind !== 'word') tokens.fail('a value')
  const isFunction = tokens.sees(':', 1) && tokens.peek(2).kind === 'word' && tokens.sees('(', 3)
  const name = tokens.next().text
  if (tokens.takes('(')) return { kind: 'call', target: undefined, name, args: itemsUntil(')'), position }
  if (!isFunction) return { kind: 'name', name, position }
  tokens.expect(':')
  const local = tokens.word().text
  tokens.expect('(')
  return { kind: 'function', name: local, args: itemsUntil(')'), position }
}

function setOrMap(tokens: Tokens): Expression {
  const { position } = tokens.peek()
  const values: Expression[] = []
  let isMap: boolean | undefined
  const keys = tokens.listUntil('}', () => {
    const key = elExpression(tokens)
    isMap ??= tokens.sees(':')
    if (isMap) {
      tokens.expect(':')
      values.push(elExpression(tokens))
    }
    return key
  })
  return isMap ? { kind: 'map', keys, values, position } : { kind: 'list', items: keys, position }
}
