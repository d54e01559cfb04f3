import { code } from '../../../templates/code.js'
import { acceptedType, writeProperty } from '../../classes/types.js'
import { unsupportedExpression } from '../../diagnostics/catalogue/expressions.js'
import { coerce } from '../conversions.js'
import type { Value } from '../scope.js'
import { ExpressionFault } from '../syntax/tokens.js'
import type { Expression, Node } from '../tree.js'
import { constant, constantOf, runtimeCall, traitsOf } from '../values.js'
import { type Compilation, compileOperand, required } from './compilation.js'

/** It is made in a function of its own, so that the compiler does not narrow the target for the rest of the view. */
export function assignment({ target, value: source, position }: Node<'assignment'>, compilation: Compilation): Value {
  const value = compileOperand(source, compilation)
  const store = storing(target, { code: code`$assigned`, type: value.type }, compilation)
  if (store) return runtimeCall('assigning', value.type, value, code`($assigned) => ${store}`)
  const fix = 'If a comparison was meant, write "==". Otherwise use s:set, or make the change in the action.'
  throw new ExpressionFault(unsupportedExpression(position, 'What stands left of "=" cannot be assigned to.', fix))
}

function storing(target: Expression, value: Value, compilation: Compilation): Value['code'] | undefined {
  const { scope } = compilation
  switch (target.kind) {
    case 'variable':
      if (scope.variables.has(target.name)) return scope.assign?.(target.name, value)
      return code`context.attributes.set(${target.name}, ${value.code})`
    case 'name': {
      const owner = scope.stack.find(({ type }) => type.kind === 'object' && type.shape.properties.get(target.name))
      return owner && storingIn(owner, constant(target.name), value, compilation)
    }
    case 'property':
    case 'index': {
      const key = target.kind === 'index' ? compileOperand(target.index, compilation) : constant(target.name)
      return storingIn(compileOperand(target.target, compilation), key, value, compilation)
    }
    default:
      return undefined
  }
}

function storingIn(owner: Value, key: Value, value: Value, compilation: Compilation): Value['code'] | undefined {
  const { scope } = compilation
  const { type } = owner
  const { store } = traitsOf(owner)
  if (store) return store(key, value)
  const self = required(owner, compilation).code
  if (type.kind === 'map' && !type.readonly) {
    return code`${self}.set(${coerce(key, type.key, scope)}, ${coerce(value, type.value, scope)})`
  }
  const name = constantOf(key)
  const property = type.kind === 'object' && typeof name === 'string' ? type.shape.properties.get(name) : undefined
  return property?.writable
    ? code`(${writeProperty(self, property, coerce(value, acceptedType(property), scope))})`
    : undefined
}
