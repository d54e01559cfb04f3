import { ts } from 'ts-morph'
import type { Compilation } from './compilation.js'
import type { TypeFact } from './facts.js'
import { supertypesOf } from './heritage.js'
import { typeArgumentsOf } from './spelling.js'
import { type Source, sourceOf } from './type-facts.js'
import { addressOf } from './type-ids.js'

/** A type as another compilation has it. Only one with a plain name can be carried over. */
function carriedTo(compilation: Compilation, type: ts.Type): ts.Type | undefined {
  const { checker } = compilation
  const isNamed = type.isClassOrInterface() || type.flags & ts.TypeFlags.EnumLike
  if (type.isStringLiteral() && !isNamed) return checker.getStringLiteralType(type.value)
  if (type.isNumberLiteral() && !isNamed) return checker.getNumberLiteralType(type.value)
  const keywords = [
    checker.getStringType(),
    checker.getNumberType(),
    checker.getBigIntType(),
    checker.getNonPrimitiveType(),
  ]
  const keyword = keywords.find(({ flags }) => flags === type.flags)
  if (keyword) return keyword
  const name = isNamed ? type.symbol : type.aliasTypeArguments ? undefined : type.aliasSymbol
  const symbol = name && compilation.adopt(name)
  return symbol && checker.getDeclaredTypeOfSymbol(symbol)
}

function partsIn(compilation: Compilation, source: Source): readonly ts.Type[] | undefined {
  if (source.compilation === compilation) return source.parts
  const parts = source.parts.map((part) => carriedTo(compilation, part))
  return parts.every((part) => part !== undefined) ? parts : undefined
}

export function isAssignable(source: TypeFact, target: TypeFact): boolean {
  if (target.kind === 'unknown' || source.kind === 'nothing') return true
  const [from, to] = [sourceOf(source), sourceOf(target)]
  return (from && to && byChecker(from, to)) ?? fitsByForm(source, target)
}

function byChecker(from: Source, to: Source): boolean | undefined {
  const both = [from.compilation, to.compilation]
  const isAcrossEdits = from.compilation.main !== to.compilation.main
  // An earlier compilation may know a later one's type by an outdated import.
  const newest = Math.max(...both.map(({ main }) => main.number))
  for (const compilation of both.filter(({ main }) => main.number === newest)) {
    const [parts, options] = [partsIn(compilation, from), partsIn(compilation, to)]
    if (!parts || !options) continue
    return parts.every((part) => options.some((option) => compilation.checker.isTypeAssignableTo(part, option)))
  }
  const options = to.parts.map((part) => addressOf(to.compilation, part))
  if (from.parts.every((part) => options.includes(addressOf(from.compilation, part) ?? ''))) return true
  if (isAcrossEdits) from.compilation.history.isMixedUp = true
  return undefined
}

const widerKinds: Partial<Record<TypeFact['kind'], TypeFact['kind']>> = { decimal: 'string', localDate: 'date' }
const widened = ({ kind }: TypeFact): TypeFact['kind'] => widerKinds[kind] ?? kind

/** For types that the generator made itself, which the checker has never seen. */
function fitsByForm(source: TypeFact, target: TypeFact): boolean {
  if (source.kind === 'union') return source.options.every((option) => isAssignable(option, target))
  if (target.kind === 'union') return target.options.some((option) => isAssignable(source, option))
  if (source.kind === 'enum') {
    const values = target.kind === 'enum' ? target.members.map(({ value }) => value) : undefined
    return source.members.every(({ value }) => values?.includes(value) ?? typeof value === widened(target))
  }
  if ('element' in source && 'element' in target) {
    return (source.kind === target.kind || target.kind === 'iterable') && isAssignable(source.element, target.element)
  }
  if (widened(source) !== widened(target)) return false
  if ('key' in source && 'key' in target && !isAssignable(source.key, target.key)) return false
  if ('value' in source && 'value' in target) return isAssignable(source.value, target.value)
  if (source.kind !== 'object' || target.kind !== 'object' || source.shape.id === target.shape.id) return true
  const { properties, methods } = source.shape
  const hasProperties = [...target.shape.properties.values()].every(({ name, optional, type }) => {
    const found = properties.get(name)
    return found ? widened(found.type) === widened(type) || type.kind === 'unknown' : optional
  })
  return hasProperties && [...target.shape.methods.keys()].every((name) => methods.has(name))
}

/** The declaration of the class, interface or alias that the type is. Every compilation has the same node. */
export function declarationOf(type: TypeFact): ts.Declaration | undefined {
  const [part, other] = sourceOf(type)?.parts ?? []
  return other ? undefined : (part?.aliasSymbol ?? part?.getSymbol())?.declarations?.[0]
}

export function isSubtype(source: TypeFact, target: TypeFact): boolean {
  const [from, to] = [sourceOf(source), sourceOf(target)]
  const [part, wanted] = [from?.parts[0], to?.parts[0]]
  const declaration = declarationOf(target)
  if (!from || !to || !part || !wanted || !declaration) return false
  const supertypes = part.getSymbol() ? supertypesOf(from.compilation, part.symbol) : []
  const isDeclared = [part.aliasSymbol, ...supertypes].some((symbol) => symbol?.declarations?.[0] === declaration)
  const isGeneric = wanted.aliasTypeArguments !== undefined || typeArgumentsOf(to.compilation, wanted).length > 0
  return isDeclared && (!isGeneric || isAssignable(source, target))
}
