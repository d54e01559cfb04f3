import { ts } from 'ts-morph'
import { type Compilation, memoized } from './compilation.js'

let lastId = 0

/** Equal for one type and different for any two, also across compilations. */
export const typeIdOf = memoized((compilation, type: ts.Type): string => {
  const id = placeOf(compilation, type)
  const declaration = id === undefined ? (type.aliasSymbol ?? type.getSymbol())?.declarations?.[0] : undefined
  if (declaration) compilation.history.noteUnplaced(compilation, declaration)
  return id ?? `#${++lastId}`
})

const deepest = 8
const keywords =
  ts.TypeFlags.Any |
  ts.TypeFlags.Unknown |
  ts.TypeFlags.Never |
  ts.TypeFlags.Void |
  ts.TypeFlags.Null |
  ts.TypeFlags.Undefined |
  ts.TypeFlags.String |
  ts.TypeFlags.Number |
  ts.TypeFlags.BigInt |
  ts.TypeFlags.ESSymbol |
  ts.TypeFlags.NonPrimitive
const written = ts.SymbolFlags.TypeLiteral | ts.SymbolFlags.Class | ts.SymbolFlags.Enum

/** A type by where it, and what it is made of, is declared. One that the checker has worked out has no such place. */
export function placeOf(compilation: Compilation, type: ts.Type, depth = 0): string | undefined {
  const { checker } = compilation
  const made = (head: string | undefined, parts: readonly ts.Type[]): string | undefined => {
    const places = parts.map((part) => (depth < deepest ? placeOf(compilation, part, depth + 1) : undefined))
    return head === undefined || places.includes(undefined) ? undefined : `${head}<${places}>`
  }
  if (type.aliasSymbol) return made(declaredAt(type.aliasSymbol), type.aliasTypeArguments ?? [])
  if (type.flags & (ts.TypeFlags.EnumLike | ts.TypeFlags.TypeParameter)) return declaredAt(type.symbol)
  if (type.flags & (keywords | ts.TypeFlags.Literal))
    return checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation)
  if (type.isUnionOrIntersection()) return made(type.isUnion() ? '|' : '&', type.types)
  if (!(type.flags & ts.TypeFlags.Object)) return undefined
  const { objectFlags, symbol } = type as ts.ObjectType
  if (objectFlags & ts.ObjectFlags.ClassOrInterface) return declaredAt(symbol)
  if (objectFlags & ts.ObjectFlags.Reference)
    return made(declaredAt(symbol), checker.getTypeArguments(type as ts.TypeReference))
  const isAsWritten =
    symbol?.flags & written && !(objectFlags & (ts.ObjectFlags.Instantiated | ts.ObjectFlags.ObjectLiteral))
  return isAsWritten ? made(declaredAt(symbol), []) : undefined
}

function declaredAt(symbol: ts.Symbol | undefined): string | undefined {
  const declaration = symbol?.declarations?.[0]
  return declaration && `${declaration.getSourceFile().fileName}:${declaration.pos}:${declaration.kind}`
}
