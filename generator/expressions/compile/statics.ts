import { code, runtime } from '../../../templates/code.js'
import type { ClassFacts, TypeFact } from '../../classes/facts.js'
import { booleanType, typeOf } from '../../classes/types.js'
import { unknownExpressionClass, unknownMember, wrongArgumentCount } from '../../diagnostics/catalogue/expressions.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import { coerce } from '../conversions.js'
import { isJavaClass, javaConstruction, javaInstanceTest, javaStatic } from '../java/statics.js'
import type { Value } from '../scope.js'
import type { Node } from '../tree.js'
import { commonType } from '../types.js'
import { bare } from '../values.js'
import { argumentsFor, callOn, takes } from './calls.js'
import { listLiteral } from './collections.js'
import { type Compilation, compileOperand, compileOperands, unresolved } from './compilation.js'
import { propertyOf } from './members.js'

type ClassUse = Node<'static' | 'new' | 'instanceof'>

/** A nested class, `shop.Order$State`, is the export `State` of `shop/Order.ts`, or of `shop/State.ts`. */
function spellings({ className, position }: ClassUse): Located[] {
  const texts = [className, className.replace(/[^.]+\$/, '')]
  return [...new Set(texts)].map((text) => ({ text, position }))
}

function classOf(node: ClassUse, { scope }: Compilation): ClassFacts | undefined {
  return spellings(node)
    .map((name) => scope.build.classes.find(name))
    .find(Boolean)
}

function noSuchClass({ className, position }: ClassUse, compilation: Compilation): Value {
  return unresolved(unknownExpressionClass(position, className, compilation.scope.build.classes.names()), compilation)
}

function holderOf(node: ClassUse, compilation: Compilation): Value | undefined {
  const facts = classOf(node, compilation)
  if (facts) {
    return {
      code: facts.reference,
      type: typeOf({ kind: 'object', shape: facts.statics }, code`typeof ${facts.reference}`),
    }
  }
  const found = spellings(node)
    .map((name) => compilation.scope.build.classes.findExport(name))
    .find(Boolean)
  return found && { code: found.reference, type: found.type }
}

export function staticMember(node: Node<'static'>, compilation: Compilation): Value {
  const { className, name, position } = node
  const args = node.args && compileOperands(node.args, compilation)
  if (isJavaClass(className)) {
    const value = javaStatic(className, name, args, compilation)
    return value ?? unresolved(unknownMember(position, `Gusset's ${className}`, 'member', name, []), compilation)
  }
  const holder = holderOf(node, compilation)
  if (!holder) return noSuchClass(node, compilation)
  if (!args) return propertyOf(holder, node, compilation)
  return enumMethod(holder, name, args, compilation) ?? callOn(holder, node, args, compilation)
}

/** Java gives every enum `values()` and `valueOf(name)`. */
function enumMethod(
  { type, code: holder }: Value,
  name: string,
  args: readonly Value[],
  compilation: Compilation,
): Value | undefined {
  if (type.kind !== 'object' || type.shape.methods.has(name)) return undefined
  const members = [...type.shape.properties.values()].flatMap((each) =>
    each.type.kind === 'enum' ? each.type.members : [],
  )
  if (members.length === 0) return undefined
  const whole: TypeFact = typeOf({ kind: 'enum', members }, code`(typeof ${holder})[keyof typeof ${holder}]`)
  if (name === 'values') return listLiteral(members.map((member) => ({ code: member.code, type: whole })))
  const [text] = args
  if (name !== 'valueOf' || !text) return undefined
  return { code: coerce(text, whole, compilation.scope), type: commonType([whole]) }
}

export function construction(node: Node<'new'>, compilation: Compilation): Value {
  const args = compileOperands(node.args, compilation)
  const builtIn = javaConstruction(node, args, compilation)
  if (builtIn) return builtIn
  const facts = classOf(node, compilation)
  if (!facts || facts.isAbstract) return noSuchClass(node, compilation)
  const parameters = facts.constructorParameters
  if (!takes(parameters, args.length)) {
    return unresolved(wrongArgumentCount(node.position, node.className, args.length), compilation)
  }
  return { code: code`new ${facts.reference}(${argumentsFor(parameters, args, compilation)})`, type: facts.type }
}

export function instanceTest(node: Node<'instanceof'>, compilation: Compilation): Value {
  const value = compileOperand(node.target, compilation)
  const builtIn = javaInstanceTest(node.className, value)
  if (builtIn) return builtIn
  const facts = classOf(node, compilation)
  if (!facts) return noSuchClass(node, compilation)
  return { code: code`${runtime('isInstance')}(${bare(value)}, ${facts.reference})`, type: booleanType }
}
