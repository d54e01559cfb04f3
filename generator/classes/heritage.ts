import { ts } from 'ts-morph'
import { type Compilation, memoized } from './compilation.js'

/** The classes, interfaces and aliases that a type is made of: one, unless it is an intersection. */
function symbolsOf(type: ts.Type): ts.Symbol[] {
  const named = type.isIntersection() ? type.types.flatMap(symbolsOf) : [type.getSymbol()]
  return [type.aliasSymbol, ...named].filter((symbol) => symbol !== undefined)
}

export function heritageClausesOf(symbol: ts.Symbol): ts.HeritageClause[] {
  return (symbol.declarations ?? []).flatMap((declaration) =>
    ts.isClassLike(declaration) || ts.isInterfaceDeclaration(declaration) ? (declaration.heritageClauses ?? []) : [],
  )
}

/** What it extends, directly. */
const basesOf = memoized((compilation, symbol: ts.Symbol): readonly ts.Symbol[] => {
  const { checker } = compilation
  const isNominal = symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)
  const type = isNominal ? checker.getDeclaredTypeOfSymbol(symbol) : undefined
  return type?.isClassOrInterface() ? checker.getBaseTypes(type).flatMap(symbolsOf) : []
})

export const interfacesOf = (compilation: Compilation, symbol: ts.Symbol): ts.Symbol[] =>
  heritageClausesOf(symbol)
    .filter((clause) => clause.token === ts.SyntaxKind.ImplementsKeyword)
    .flatMap((clause) => clause.types.flatMap((node) => symbolsOf(compilation.checker.getTypeAtLocation(node))))

function closure(start: ts.Symbol, parentsOf: (symbol: ts.Symbol) => readonly ts.Symbol[]): ReadonlySet<ts.Symbol> {
  const found = new Set([start])
  for (const symbol of found) for (const parent of parentsOf(symbol)) found.add(parent)
  return found
}

/** Itself and all that it extends, nearest first. */
export const lineageOf = memoized((compilation, symbol: ts.Symbol) =>
  closure(symbol, (child) => basesOf(compilation, child)),
)

/** Itself and all that it extends or implements. */
export const supertypesOf = memoized((compilation, symbol: ts.Symbol) =>
  closure(symbol, (child) => [...basesOf(compilation, child), ...interfacesOf(compilation, child)]),
)
