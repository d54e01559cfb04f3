import { ts } from 'ts-morph'
import { type Compilation, memoized, originOfSymbol } from './compilation.js'
import { heritageClausesOf, lineageOf } from './heritage.js'

/** What each type parameter stands for, as it was written. */
type Bindings = ReadonlyMap<ts.Node, { readonly node: ts.TypeNode; readonly bindings: Bindings }>

/** The written type of a field, of what a getter gives, or of what a setter takes. */
export function annotationOf(declaration: ts.Declaration): ts.TypeNode | undefined {
  const isSetter = ts.isFunctionLike(declaration) && /^set/.test(declaration.name?.getText() ?? '')
  if (ts.isSetAccessor(declaration) || (isSetter && !ts.isGetAccessor(declaration))) {
    return declaration.parameters[0]?.type
  }
  return (declaration as Partial<ts.PropertyDeclaration>).type
}

/** `Param<T>` is plain `T` to the checker, so it is looked for in the annotations of a property's members. */
export function paramDepthOf(
  compilation: Compilation,
  owner: ts.Type,
  members: readonly ts.Symbol[],
): number | undefined {
  const symbol = owner.getSymbol()
  const bindings = symbol ? inheritedBindings(compilation, symbol) : new Map()
  const annotations = members.flatMap((member) => annotationsOf(compilation, symbol, member))
  const depths = annotations.flatMap((node) => depthIn(compilation, node, bindings, new Set()) ?? [])
  return depths.length > 0 ? Math.max(...depths) : undefined
}

/** A member that is declared again without a type, for a new initial value, keeps the annotation that it overrides. */
function annotationsOf(compilation: Compilation, owner: ts.Symbol | undefined, member: ts.Symbol): ts.TypeNode[] {
  const written = (symbol: ts.Symbol | undefined): ts.TypeNode[] =>
    symbol?.declarations?.flatMap((declaration) => annotationOf(declaration) ?? []) ?? []
  const own = written(member)
  if (own.length > 0 || !owner) return own
  const inherited = [...lineageOf(compilation, owner)].map((base) => written(base.members?.get(member.escapedName)))
  return inherited.find((nodes) => nodes.length > 0) ?? []
}

function bind(
  declaration: ts.Declaration | undefined,
  given: readonly ts.TypeNode[] | undefined,
  outer: Bindings,
): Bindings {
  const bound = new Map(outer)
  const parameters = (declaration as Partial<ts.TypeAliasDeclaration> | undefined)?.typeParameters ?? []
  for (const [index, parameter] of parameters.entries()) {
    const node = given?.[index] ?? parameter.default
    if (node) bound.set(parameter, { node, bindings: outer })
  }
  return bound
}

const inheritedBindings = memoized((compilation, symbol: ts.Symbol): Bindings => {
  let bindings: Bindings = new Map()
  for (const clause of [...lineageOf(compilation, symbol)].flatMap(heritageClausesOf)) {
    for (const { expression, typeArguments } of clause.types) {
      if (typeArguments) bindings = bind(compilation.symbolAt(expression)?.declarations?.[0], typeArguments, bindings)
    }
  }
  return bindings
})

function depthIn(
  compilation: Compilation,
  node: ts.TypeNode,
  bindings: Bindings,
  seen: Set<ts.Node>,
): number | undefined {
  if (seen.has(node)) return undefined
  const follow = (next: ts.TypeNode, within = bindings): number | undefined =>
    depthIn(compilation, next, within, new Set(seen).add(node))
  if (ts.isParenthesizedTypeNode(node)) return follow(node.type)
  if (ts.isUnionTypeNode(node)) return node.types.map((option) => follow(option)).find((depth) => depth !== undefined)
  if (!ts.isTypeReferenceNode(node) && !ts.isImportTypeNode(node)) return undefined
  const name = ts.isImportTypeNode(node) ? node.qualifier : node.typeName
  const symbol = name && compilation.symbolAt(name)
  if (symbol?.name === 'Param' && originOfSymbol(symbol) === 'gusset') {
    const depth = node.typeArguments?.[1]
    return depth ? numberIn(compilation, depth, bindings) : Number.POSITIVE_INFINITY
  }
  const declaration = symbol?.declarations?.[0]
  if (!declaration) return undefined
  if (ts.isTypeAliasDeclaration(declaration))
    return follow(declaration.type, bind(declaration, node.typeArguments, bindings))
  const bound = bindings.get(declaration)
  return bound && follow(bound.node, bound.bindings)
}

function numberIn(compilation: Compilation, node: ts.TypeNode, bindings: Bindings): number {
  const type = compilation.checker.getTypeFromTypeNode(node)
  const declaration = type.isTypeParameter() ? type.getSymbol()?.declarations?.[0] : undefined
  const bound = declaration && bindings.get(declaration)
  if (bound) return numberIn(compilation, bound.node, bound.bindings)
  const value = (type as Partial<ts.LiteralType>).value
  return typeof value === 'number' ? value : Number.POSITIVE_INFINITY
}
