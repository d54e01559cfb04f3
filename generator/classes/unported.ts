import { ts } from 'ts-morph'
import { type Compilation, memoized, originOfSymbol, perCompilation } from './compilation.js'
import { classpathOf } from './exports.js'
import type { UnportedMember } from './facts.js'
import { lineageOf, supertypesOf } from './heritage.js'
import { cached } from './lazy.js'

/** Code that may run, and the class of its `this` if that is known. */
interface Call {
  readonly node: ts.Node
  readonly receiver: ts.Symbol | undefined
}

const isUnit = (node: ts.Node): boolean =>
  ts.isClassElement(node) ||
  ((ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node)) &&
    !ts.findAncestor(node.parent, ts.isFunctionLike))

export const mayBeMigrating = perCompilation((compilation) =>
  compilation.program.getSourceFiles().some((file) => compilation.isOwn(file) && file.text.includes('NotPortedError')),
)

/** The members and functions that have a `throw new NotPortedError(...)` anywhere in them. */
const unportedMembers = perCompilation((compilation): ReadonlyMap<ts.Node, UnportedMember> => {
  const members = new Map<ts.Node, UnportedMember>()
  const visit = (node: ts.Node): void => {
    const thrown =
      ts.isThrowStatement(node) &&
      ts.isNewExpression(node.expression) &&
      compilation.symbolAt(node.expression.expression)
    const unit =
      thrown && thrown.name === 'NotPortedError' && originOfSymbol(thrown) === 'gusset' && ts.findAncestor(node, isUnit)
    if (unit) members.set(unit, describe(compilation, unit))
    else ts.forEachChild(node, visit)
  }
  for (const file of compilation.program.getSourceFiles()) {
    if (compilation.isOwn(file) && file.text.includes('NotPortedError')) visit(file)
  }
  return members
})

export const unportedList = perCompilation((compilation) => [...unportedMembers(compilation).values()])

function describe(compilation: Compilation, unit: ts.Node): UnportedMember {
  const holder = ts.isClassLike(unit.parent) && unit.parent.name ? compilation.symbolAt(unit.parent.name) : undefined
  const owner = holder && (classpathOf(compilation).names.get(holder) ?? holder.name)
  const name = ts.getNameOfDeclaration(unit as ts.Declaration)?.getText() ?? 'constructor'
  return { owner, name: owner ? `${owner}.${name}` : name, position: compilation.positionOf(unit) }
}

const subclassesOf = memoized((compilation, type: ts.Symbol): readonly ts.Symbol[] =>
  [...classpathOf(compilation).names.keys()].filter(
    (one) => one.flags & ts.SymbolFlags.Class && one !== type && supertypesOf(compilation, one).has(type),
  ),
)

/** What runs when a member of a class is used. Its constructor includes its bases' and their field initializers. */
function callsTo(compilation: Compilation, receiver: ts.Symbol, name: string): Call[] {
  const { checker } = compilation
  if (name === 'constructor') {
    const classes = [...lineageOf(compilation, receiver)].flatMap(
      (one) => one.declarations?.filter(ts.isClassLike) ?? [],
    )
    const isMaking = (member: ts.Node): boolean =>
      ts.isConstructorDeclaration(member) || (ts.isPropertyDeclaration(member) && !holdsFunction(member))
    return classes.flatMap(({ members }) => members.filter(isMaking)).map((node) => ({ node, receiver }))
  }
  const member =
    checker.getDeclaredTypeOfSymbol(receiver).getProperty(name) ?? checker.getTypeOfSymbol(receiver).getProperty(name)
  return codeOf(member).map((node) => ({ node, receiver }))
}

const holdsFunction = ({ initializer }: ts.PropertyDeclaration): boolean =>
  initializer !== undefined && ts.isFunctionLike(initializer)

function codeOf(symbol: ts.Symbol | undefined): ts.Node[] {
  const runs = (node: ts.Node): boolean => isUnit(node) && (!ts.isPropertyDeclaration(node) || holdsFunction(node))
  return (symbol?.declarations ?? []).filter((node) => !node.getSourceFile().isDeclarationFile && runs(node))
}

/** A call through an interface or a base class may run any override. */
function callsAt(compilation: Compilation, node: ts.Node, receiver: ts.Symbol | undefined): Call[] {
  if (ts.isNewExpression(node)) {
    const made = compilation.symbolAt(node.expression)
    return made && made.flags & ts.SymbolFlags.Class ? callsTo(compilation, made, 'constructor') : []
  }
  if (ts.isIdentifier(node) && !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node)) {
    return codeOf(compilation.symbolAt(node))
      .filter((one) => !ts.isClassElement(one))
      .map((one) => ({ node: one, receiver: undefined }))
  }
  if (!ts.isPropertyAccessExpression(node)) return []
  const { expression, name } = node
  if (expression.kind === ts.SyntaxKind.ThisKeyword && receiver) return callsTo(compilation, receiver, name.text)
  const direct = codeOf(compilation.symbolAt(name))
  if (expression.kind === ts.SyntaxKind.SuperKeyword) return direct.map((one) => ({ node: one, receiver }))
  const type = compilation.checker.getTypeAtLocation(expression).getNonNullableType().getSymbol()
  if (!type || originOfSymbol(type) !== 'application') return direct.map((one) => ({ node: one, receiver: undefined }))
  const own = direct.map((one) => ({ node: one, receiver: type.flags & ts.SymbolFlags.Class ? type : undefined }))
  return [...own, ...subclassesOf(compilation, type).flatMap((one) => callsTo(compilation, one, name.text))]
}

const knownCalls = memoized((_, __: ts.Node) => new Map<ts.Symbol | undefined, readonly Call[]>())

function callsIn(compilation: Compilation, { node, receiver }: Call): readonly Call[] {
  return cached(knownCalls(compilation, node), receiver, () => {
    const calls: Call[] = []
    const visit = (child: ts.Node): void => {
      if (ts.isDecorator(child) || (ts.isTypeNode(child) && !ts.isExpressionWithTypeArguments(child))) return
      calls.push(...callsAt(compilation, child, receiver))
      ts.forEachChild(child, visit)
    }
    ts.forEachChild(node, visit)
    return calls
  })
}

/** The unported members that a use of one member can come to. The key is a class's qualified name, a space and the member. */
export const unportedBehind = memoized((compilation, key: string): readonly UnportedMember[] => {
  const [className = '', member = ''] = key.split(' ')
  const unported = unportedMembers(compilation)
  const owner = unported.size > 0 ? classpathOf(compilation).symbols.get(className) : undefined
  const calls = owner ? callsTo(compilation, owner, member) : []
  const seen = new Set<readonly Call[]>()
  for (const call of calls) {
    const next = callsIn(compilation, call)
    if (!seen.has(next)) calls.push(...next)
    seen.add(next)
  }
  return [...new Set(calls.flatMap(({ node }) => unported.get(node) ?? []))]
})
