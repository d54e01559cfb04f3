import { expressionTooDeep } from '../../diagnostics/catalogue/expressions.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import { type Expression, type Language, levelsOf } from '../tree.js'
import { elExpression } from './el.js'
import { ognlExpression } from './ognl.js'
import { ExpressionFault, Tokens } from './tokens.js'

/** Throws an `ExpressionFault` for text that is not an expression. An empty one is null, as in Struts. */
export function parseExpression(source: Located, language: Language, depthLimit: number): Expression {
  const tokens = new Tokens(source, language, depthLimit)
  if (tokens.peek().kind === 'end') return { kind: 'literal', value: null, position: source.position }
  const tree = language === 'ognl' ? ognlExpression(tokens) : elExpression(tokens)
  if (tokens.peek().kind !== 'end') tokens.fail('an operator or the end')
  // A long run of operators or steps is parsed in a loop, but is as deep a tree as any.
  if (levelsOf(tree).length > depthLimit) throw new ExpressionFault(expressionTooDeep(source.position, depthLimit))
  return tree
}
