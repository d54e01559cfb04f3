import { type Code, code } from '../../../templates/code.js'
import { doubleType, intType, isNullable, stringType, unknownType } from '../../classes/types.js'
import { asPrimitive, enumAsName, numberValue, textValue } from '../conversions.js'
import type { Value } from '../scope.js'
import type { Arithmetic, Bitwise } from '../tree.js'
import { bigintType, decimalType, isInteger, isNumeric, isOpen, longType } from '../types.js'
import { compound, constantOf, operand, runtimeCall } from '../values.js'
import { abandoning, type Compilation } from './compilation.js'

const operations: Readonly<Record<Arithmetic | Bitwise, (left: Code, right: Code) => Code>> = {
  '+': (left, right) => code`${left} + ${right}`,
  '-': (left, right) => code`${left} - ${right}`,
  '*': (left, right) => code`${left} * ${right}`,
  '/': (left, right) => code`${left} / ${right}`,
  '%': (left, right) => code`${left} % ${right}`,
  '&': (left, right) => code`${left} & ${right}`,
  '|': (left, right) => code`${left} | ${right}`,
  '^': (left, right) => code`${left} ^ ${right}`,
  '<<': (left, right) => code`${left} << ${right}`,
  '>>': (left, right) => code`${left} >> ${right}`,
  '>>>': (left, right) => code`${left} >>> ${right}`,
}

export function bitwise(operator: Bitwise, left: Value, right: Value): Value {
  return compound(operations[operator](operand(numberValue(left)), operand(numberValue(right))), intType)
}

export const concatenation = (left: Value, right: Value): Value =>
  compound(code`${left.code} + ${right.code}`, stringType)

export function arithmetic(operator: Arithmetic, first: Value, second: Value, compilation: Compilation): Value {
  const [left, right] = [asPrimitive(first), asPrimitive(second)]
  const types = [left.type, right.type]
  const isOgnl = compilation.language === 'ognl'
  if (isOgnl && operator === '+') {
    const sum = ognlSum(left, right, compilation)
    if (sum) return sum
  }
  if (types.some(({ kind }) => kind === 'decimal')) {
    return abandoning(runtimeCall('decimalArithmetic', decimalType, left, operator, right), compilation)
  }
  const divides = operator === '/' || operator === '%'
  const isWhole = types.every((type) => type.kind === 'bigint' || isInteger(type))
  if (isWhole && types.some(({ kind }) => kind === 'bigint') && (isOgnl || operator !== '/')) {
    const [a, b] = [runtimeCall('bigintOf', bigintType, left), runtimeCall('bigintOf', bigintType, right)]
    return compound(operations[operator](a.code, divides ? divisor(b, compilation) : b.code), bigintType)
  }
  const [a, b] = [numberValue(left), numberValue(right)]
  if (isOgnl && operator === '/' && types.some(isOpen) && types.every((type) => isOpen(type) || isInteger(type))) {
    return abandoning(runtimeCall('quotient', doubleType, a, b), compilation)
  }
  const areIntegers = isInteger(a.type) && isInteger(b.type)
  if (!areIntegers || (operator === '/' && !isOgnl)) {
    return compound(operations[operator](operand(a), operand(b)), doubleType)
  }
  const result = operations[operator](operand(a), divides ? divisor(b, compilation) : operand(b))
  return operator === '/' ? { code: code`Math.trunc(${result})`, type: longType } : compound(result, longType)
}

/** Java cannot divide an integer by zero. */
function divisor(value: Value, compilation: Compilation): Code {
  return constantOf(value) ? operand(value) : abandoning(runtimeCall('nonZero', value.type, value), compilation).code
}

/** OGNL's `+` joins unless both sides are numbers, and writes null as "null". */
function ognlSum(left: Value, right: Value, compilation: Compilation): Value | undefined {
  const { build } = compilation.scope
  const types = [left.type, right.type]
  if (types.every((type) => isNumeric(type) || type.kind === 'nothing')) return undefined
  if (types.every((type) => isNumeric(type) || isOpen(type) || type.kind === 'nothing')) {
    return runtimeCall('sumOrJoin', unknownType, left, right)
  }
  const text = (value: Value): Value =>
    isNullable(value.type) ? runtimeCall('javaText', stringType, enumAsName(value, build)) : textValue(value, build)
  return concatenation(text(left), text(right))
}
