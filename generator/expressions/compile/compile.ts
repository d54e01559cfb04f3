import { code } from '../../../templates/code.js'
import { doubleType, intType } from '../../classes/types.js'
import type { Scope, Value } from '../scope.js'
import type { Expression, Language } from '../tree.js'
import { constant } from '../values.js'
import { assignment } from './assignment.js'
import { callOn } from './calls.js'
import { blankArray, listLiteral, mapLiteral, projection } from './collections.js'
import { type Compilation, compileOperand, compileOperands, withStack } from './compilation.js'
import { jstlFunction } from './jstl-functions.js'
import { entryOf, propertyOf } from './members.js'
import { elName, ognlName, ognlVariable } from './names.js'
import { binary, conditional, unary } from './operators.js'
import { callOnStack } from './stack.js'
import { construction, instanceTest, staticMember } from './statics.js'

export function startCompilation({ position }: Expression, scope: Scope, language: Language): Compilation {
  return { scope, language, position, isLenient: true, item: undefined, outcome: { mayBeAbandoned: false }, compile }
}

function compile(node: Expression, compilation: Compilation): Value {
  switch (node.kind) {
    case 'literal':
      return constant(node.value)
    case 'number':
      return Number.isFinite(node.value)
        ? constant(node.value, node.isInteger ? intType : doubleType)
        : { code: code`Infinity`, type: doubleType }
    case 'value':
      return node.value
    case 'name':
      return compilation.language === 'ognl' ? ognlName(node, compilation) : elName(node, compilation)
    case 'variable':
      return ognlVariable(node, compilation)
    case 'below': {
      const { scope } = compilation
      const lower = withStack(scope, scope.stack.slice(node.depth))
      return compile(node.target, { ...compilation, scope: lower })
    }
    case 'property':
      // `#root` is the value stack itself.
      if (node.target.kind === 'variable' && node.target.name === 'root') {
        return compile({ ...node, kind: 'name' }, compilation)
      }
      return propertyOf(compile(node.target, compilation), node, compilation)
    case 'index':
      return entryOf(compile(node.target, compilation), compileOperand(node.index, compilation), node, compilation)
    case 'call': {
      if (!node.target) return callOnStack(node, compileOperands(node.args, compilation), compilation)
      const target = compile(node.target, compilation)
      return callOn(target, node, compileOperands(node.args, compilation), compilation)
    }
    case 'function':
      return jstlFunction(node, compilation)
    case 'static':
      return staticMember(node, compilation)
    case 'new':
      return construction(node, compilation)
    case 'instanceof':
      return instanceTest(node, compilation)
    case 'blankArray':
      return blankArray(node, compilation)
    case 'list':
      return listLiteral(compileOperands(node.items, compilation))
    case 'map':
      return mapLiteral(compileOperands(node.keys, compilation), compileOperands(node.values, compilation))
    case 'each':
      return projection(node, compilation)
    case 'unary':
      return unary(node, compilation)
    case 'binary':
      return binary(node, compilation)
    case 'conditional':
      return conditional(node, compilation)
    case 'assignment':
      return assignment(node, compilation)
  }
}
