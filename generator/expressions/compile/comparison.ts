import { type Code, code } from '../../../templates/code.js'
import { booleanType } from '../../classes/types.js'
import { unknownMember } from '../../diagnostics/catalogue/expressions.js'
import type { Position } from '../../diagnostics/diagnostic.js'
import { asPrimitive, enumAsName, enumMember, negated, numberValue } from '../conversions.js'
import type { Value } from '../scope.js'
import type { Comparison } from '../tree.js'
import { isText } from '../types.js'
import { compound, constant, constantOf, isSurely, operand, runtimeCall } from '../values.js'
import type { Compilation } from './compilation.js'

// Equality is always a call. `===` would narrow types, and the compiler would then reject a later test in the view.

export function equality(left: Value, right: Value, position: Position | undefined, compilation: Compilation): Value {
  if (constantOf(left) !== undefined && constantOf(right) === undefined) {
    return equality(right, left, position, compilation)
  }
  const known = constantOf(right)
  if (known === null) return constantOf(left) === null ? constant(true) : runtimeCall('isNull', booleanType, left)
  if (left.type.kind === 'enum' && typeof known === 'string' && known !== '') {
    const { members } = left.type
    const member = enumMember(members, known)
    if (member) return runtimeCall('isSame', booleanType, left, member.code)
    const names = members.map(({ name }) => name)
    if (position && asPrimitive(left).type.kind !== 'number') {
      compilation.scope.build.report(unknownMember(position, 'This type', 'value', known, names))
    }
  }
  const [a, b] = comparable(left, right, compilation)
  const isExact = a.type.kind === b.type.kind && ['string', 'number', 'boolean', 'enum'].includes(a.type.kind)
  return runtimeCall(isExact ? 'isSame' : 'isEqual', booleanType, a, b)
}

/** An enum meets a string as its name, and a decimal meets anything as a number. */
function comparable(left: Value, right: Value, { scope }: Compilation): [Value, Value] {
  const meeting = (value: Value, other: Value): Value => {
    if (value.type.kind === 'decimal') return runtimeCall('decimalOperand', value.type, value)
    return isText(other.type) ? enumAsName(value, scope.build) : asPrimitive(value)
  }
  return [meeting(left, right), meeting(right, left)]
}

const relations: Readonly<Record<string, (left: Code, right: Code) => Code>> = {
  '<': (left, right) => code`${left} < ${right}`,
  '<=': (left, right) => code`${left} <= ${right}`,
  '>': (left, right) => code`${left} > ${right}`,
  '>=': (left, right) => code`${left} >= ${right}`,
}

export function comparison(
  operator: Comparison,
  left: Value,
  right: Value,
  position: Position,
  compilation: Compilation,
): Value {
  const relation = relations[operator]
  if (!relation) {
    const equal = equality(left, right, position, compilation)
    return operator === '==' ? equal : negated(equal)
  }
  const [a, b] = comparable(left, right, compilation)
  const isOgnl = compilation.language === 'ognl'
  const both = (kind: 'number' | 'string'): boolean => isSurely(a, kind) && isSurely(b, kind)
  if (both('number') || both('string')) return compound(relation(operand(a), operand(b)), booleanType)
  if (isOgnl && a.type.kind === 'number' && b.type.kind === 'number') {
    return compound(relation(operand(numberValue(a)), operand(numberValue(b))), booleanType)
  }
  return compound(relation(runtimeCall(isOgnl ? 'compare' : 'compareInEl', a.type, a, b).code, code`0`), booleanType)
}

/** `item in collection` */
export function membership(item: Value, collection: Value, { scope }: Compilation): Value {
  const holdsText = 'element' in collection.type && isText(collection.type.element)
  return runtimeCall('isAmong', booleanType, holdsText ? enumAsName(item, scope.build) : item, collection)
}
