import { ts } from 'ts-morph'
import { type Compilation, memoized } from './compilation.js'

let lastId = 0

/** Equal for one type and different for any two. That holds across compilations, or else the history is mixed up. */
export const typeIdOf = memoized((compilation, type: ts.Type): string => {
  const id = addressOf(compilation, type)
  if (id !== undefined) return id
  for (const part of type.isUnionOrIntersection() ? type.types : [type]) {
    const declaration = (part.aliasSymbol ?? part.getSymbol())?.declarations?.[0]
    compilation.history.noteUnaddressed(
      compilation,
      declaration ?? (compilation.program.getSourceFiles()[0] as ts.Node),
    )
  }
  return `#${++lastId}`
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

const byOffset = (declaration: ts.Node): string => `${declaration.pos}:${declaration.kind}`

/** A type by where it, and what it is made of, is declared. One that the checker has worked out has no address. */
export function addressOf(compilation: Compilation, type: ts.Type, locate = byOffset, depth = 0): string | undefined {
  const declaredAt = (symbol: ts.Symbol | undefined): string | undefined => {
    const declaration = symbol?.declarations?.[0]
    return declaration && `${declaration.getSourceFile().fileName}:${locate(declaration)}`
  }
  const { checker } = compilation
  const made = (head: string | undefined, parts: readonly ts.Type[]): string | undefined => {
    const addresses = parts.map((part) =>
      depth < deepest ? addressOf(compilation, part, locate, depth + 1) : undefined,
    )
    return head === undefined || addresses.includes(undefined) ? undefined : `${head}<${addresses}>`
  }
  // An alias inside a generic function is another type for each call, with no arguments to show it.
  const isLocal = ts.findAncestor(type.aliasSymbol?.declarations?.[0], ts.isFunctionLike)
  if (type.aliasSymbol && !isLocal) return made(declaredAt(type.aliasSymbol), type.aliasTypeArguments ?? [])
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
