import { type Code, code, list, local, member } from '../../../templates/code.js'
import type { MethodFact, ParameterFact, PropertyFact, Shape, Signature, TypeFact } from '../../classes/facts.js'
import { isNullable, unknownType } from '../../classes/types.js'
import { promiseInExpression, unknownMember, wrongArgumentCount } from '../../diagnostics/catalogue/expressions.js'
import { coerce, enumAsName } from '../conversions.js'
import { javaMethod, javaMethodNames } from '../java/methods.js'
import type { Value } from '../scope.js'
import { describeType, isOpen, isText } from '../types.js'
import { argumentList, bare, runtimeCall, traitsOf } from '../values.js'
import { type Compilation, memberStep, receiver, required, unresolved } from './compilation.js'
import { fromNothing, type Named, readableProperty, readMember } from './members.js'

/** `getTitle()` reads `title`, which in a ported class is a field. */
export function propertyBehind(shape: Shape, method: string): PropertyFact | undefined {
  const name = /^(?:get|is)(\p{Lu}.*)$/u.exec(method)?.[1]
  // A record's accessor, `title()`, has the property's own name.
  const property = readableProperty(shape, name ?? method) ?? shape.properties.get(method)
  return property?.readable && property.type.kind !== 'function' ? property : undefined
}

export function callOn(target: Value, at: Named, args: readonly Value[], compilation: Compilation): Value {
  const { name, position } = at
  const { type } = target
  const special = traitsOf(target).call?.(name, args)
  if (special) return special
  if (type.kind === 'nothing') return fromNothing(compilation)
  if (isOpen(type)) return openCall(receiver(target, compilation), name, args, compilation)
  if (type.kind === 'object') {
    const method = type.shape.methods.get(name)
    if (method) return invoke(target, method, at, args, compilation)
    const property = args.length === 0 ? propertyBehind(type.shape, name) : undefined
    if (property) return readMember(target, property, at, compilation)
  }
  const builtIn = javaMethod(target, name, args, compilation)
  if (builtIn) return builtIn
  const names = [...(type.kind === 'object' ? type.shape.methods.keys() : []), ...javaMethodNames(type)]
  if (names.includes(name)) return unresolved(wrongArgumentCount(position, name, args.length), compilation)
  return unresolved(unknownMember(position, describeType(type), 'method', name, names), compilation)
}

/** The target's own method of that name if it turns out to have one, else Java's. */
export function openCall(target: Value, name: string, args: readonly Value[], compilation: Compilation): Value {
  const parameter = (text: string): Value => ({ code: local(text), type: { ...unknownType } })
  const self = { ...parameter('$self'), type: { ...unknownType, allowsNull: false, allowsUndefined: false } }
  const parameters = args.map((_, index) => parameter(`$${index + 1}`))
  const builtIn = javaMethod(self, name, parameters, compilation)
  const fallback = builtIn ? [code`(${argumentList([self, ...parameters])}) => ${bare(builtIn)}`] : []
  const values = builtIn ? args.map((value) => enumAsName(value, compilation.scope.build)) : args
  return runtimeCall('callMethod', unknownType, target, name, code`[${argumentList(values)}]`, ...fallback)
}

export function invoke(
  target: Value,
  method: MethodFact,
  at: Named,
  args: readonly Value[],
  compilation: Compilation,
): Value {
  const signature = chooseSignature(method.overloads.length > 0 ? method.overloads : [method], args)
  if (!signature) return unresolved(wrongArgumentCount(at.position, at.name, args.length), compilation)
  const { returns, isAsync, parameters } = signature
  if (isAsync && returns.kind !== 'unknown') return unresolved(promiseInExpression(at.position, at.name), compilation)
  const values = argumentsFor(parameters, args, compilation)
  const type = returns.kind === 'nothing' ? unknownType : returns
  return memberStep(
    target,
    compilation,
    type,
    (self, optional) => code`${member(self, method.name, optional)}(${values})`,
  )
}

export function takes(parameters: readonly ParameterFact[], count: number): boolean {
  const least = parameters.findLastIndex(({ optional, hasDefault, rest }) => !optional && !hasDefault && !rest) + 1
  return count >= least && (count <= parameters.length || parameters.some(({ rest }) => rest))
}

function parameterType(parameters: readonly ParameterFact[], index: number): TypeFact {
  const parameter = parameters[Math.min(index, parameters.length - 1)]
  if (!parameter?.rest) return parameter?.type ?? unknownType
  return parameter.type.kind === 'array' ? parameter.type.element : unknownType
}

function chooseSignature(signatures: readonly Signature[], args: readonly Value[]): Signature | undefined {
  const possible = signatures.filter(({ parameters }) => takes(parameters, args.length))
  const isExact = ({ parameters }: Signature): boolean =>
    args.every(({ type }, index) => parameterType(parameters, index).kind === (isText(type) ? 'string' : type.kind))
  return possible.find(isExact) ?? possible[0]
}

const hasBlankValue = new Set(['string', 'number', 'boolean', 'bigint', 'array', 'set', 'iterable', 'unknown'])

/** A method is not given a null that its type rules out: the expression is null instead. */
export function argumentsFor(
  parameters: readonly ParameterFact[],
  args: readonly Value[],
  compilation: Compilation,
): Code {
  return list(
    args.map((value, index) => {
      const type = parameterType(parameters, index)
      const isSafe = isNullable(type) || hasBlankValue.has(type.kind)
      return coerce(isSafe ? value : required(value, compilation), type, compilation.scope)
    }),
  )
}
