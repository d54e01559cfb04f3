import { code } from '../../../templates/code.js'
import { booleanType, intType, spell } from '../../classes/types.js'
import { asPrimitive, negated, numberValue, textValue, truthValue } from '../conversions.js'
import type { Value } from '../scope.js'
import type { Expression, Node } from '../tree.js'
import { commonType } from '../types.js'
import { absent, bare, compound, constant, constantOf, isSurely, runtimeCall } from '../values.js'
import { arithmetic, bitwise, concatenation } from './arithmetic.js'
import { comparison, membership } from './comparison.js'
import { type Compilation, compileOperand } from './compilation.js'

export function unary({ operator, operand }: Node<'unary'>, compilation: Compilation): Value {
  const value = compileOperand(operand, compilation)
  const known = constantOf(value)
  switch (operator) {
    case '!':
      return negated(value)
    case 'empty':
      return runtimeCall('isEmptyValue', booleanType, value)
    case '+':
      return value
    case '~':
      return compound(code`~${numberValue(value).code}`, intType)
    case '-':
      if (typeof known === 'number') return constant(-known, value.type)
      return arithmetic('-', constant(0), value, compilation)
  }
}

export function binary({ operator, position, ...node }: Node<'binary'>, compilation: Compilation): Value {
  const left = compileOperand(node.left, compilation)
  const right = compileOperand(node.right, compilation)
  const { build } = compilation.scope
  switch (operator) {
    case '&&':
    case '||':
      return logical(operator, left, right, compilation)
    case ',':
      return runtimeCall('lastOf', right.type, left, right)
    case 'concat':
      return concatenation(textValue(left, build), textValue(right, build))
    case 'in':
      return membership(left, right, compilation)
    case 'not in':
      return negated(membership(left, right, compilation))
    case '+':
    case '-':
    case '*':
    case '/':
    case '%':
      return arithmetic(operator, left, right, compilation)
    case '==':
    case '!=':
    case '<':
    case '<=':
    case '>':
    case '>=':
      return comparison(operator, left, right, position, compilation)
    default:
      return bitwise(operator, left, right)
  }
}

function both(operator: '&&' | '||', left: Value, right: Value): Value {
  const [a, b] = [truthValue(left).code, truthValue(right).code]
  return compound(operator === '&&' ? code`${a} && ${b}` : code`${a} || ${b}`, booleanType)
}

/** In OGNL the result is the operand that decided, as in JavaScript. */
function logical(operator: '&&' | '||', left: Value, right: Value, { language }: Compilation): Value {
  if (language === 'el' || (isSurely(left, 'boolean') && isSurely(right, 'boolean'))) return both(operator, left, right)
  const type = commonType([left.type, right.type])
  return runtimeCall(operator === '&&' ? 'andThen' : 'orElse', type, left, code`() => ${bare(right)}`)
}

export function conditional(node: Node<'conditional'>, compilation: Compilation): Value {
  const test = truthValue(compileOperand(node.test, compilation))
  const branches = [node.consequent, node.alternative].map((branch) => compilation.compile(branch, compilation))
  const [yes = absent, no = absent] =
    commonType(branches.map(({ type }) => type)).kind === 'unknown' ? branches.map(plainUnlessMarkup) : branches
  const type = commonType([yes.type, no.type])
  if (type.kind === 'nothing') return absent
  const choice = code`${test.code} ? ${bare(yes)} : ${bare(no)}`
  return compound(type.kind === 'unknown' ? code`(${choice}) as ${spell(type)}` : choice, type)
}

const plainUnlessMarkup = (value: Value): Value => (value.type.kind === 'markup' ? value : asPrimitive(value))

/** A test. Being abandoned counts as false there, so a comparison that null would fail anyway needs no guard. */
export function condition(node: Expression, compilation: Compilation): Value {
  if (node.kind !== 'binary') return truthValue(compilation.compile(node, compilation))
  const { operator, left, right, position } = node
  if (operator === '&&') return both(operator, condition(left, compilation), condition(right, compilation))
  if (operator === '||') {
    return both(operator, compileOperand(left, compilation), condition(right, compilation))
  }
  const isLiteral = right.kind === 'literal' || right.kind === 'number'
  const failsOnNull = isLiteral && operator === (right.value === null ? '!=' : '==')
  if (!failsOnNull) return truthValue(compilation.compile(node, compilation))
  const [a, b] = [compilation.compile(left, compilation), compilation.compile(right, compilation)]
  return comparison(operator, a, b, position, compilation)
}
