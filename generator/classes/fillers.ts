import { ts } from 'ts-morph'
import type { Compilation } from './compilation.js'
import { lineageOf } from './heritage.js'

/** The methods of a class that give a field its content, also through each other; nothing if it may have some anyway. */
export function fillersOf(compilation: Compilation, owner: ts.Type, field: ts.Symbol): string[] | undefined {
  const declaration = field.valueDeclaration
  const symbol = owner.getSymbol()
  if (!symbol || !declaration || !ts.isPropertyDeclaration(declaration)) return undefined
  if (declaration.getSourceFile().isDeclarationFile || !isEmptyValue(declaration.initializer)) return undefined
  const classes = [...lineageOf(compilation, symbol)].flatMap((one) => one.declarations?.filter(ts.isClassLike) ?? [])
  const members = classes.flatMap((one) => [...one.members]).map((member) => ({ member, ...effectsOf(member) }))
  const fillers = new Set<string>()
  for (let known = -1; known < fillers.size; ) {
    known = fillers.size
    for (const { member, fills, calls } of members) {
      const isFiller = fills.includes(field.name) || calls.some((name) => fillers.has(name))
      if (isFiller) fillers.add(member.name?.getText() ?? 'constructor')
    }
  }
  return fillers.has('constructor') ? undefined : [...fillers]
}

function isEmptyValue(node: ts.Expression | undefined): boolean {
  return !node || /^(?:\[\s*\]|\{\s*\}|null|undefined|new (?:Map|Set|Array)(?:<.*>)?\(\))$/s.test(node.getText())
}

/** The `name` of `this.name` or `super.name`. */
function ownMemberOf(node: ts.Node): string | undefined {
  if (ts.isNonNullExpression(node)) return ownMemberOf(node.expression)
  if (!ts.isPropertyAccessExpression(node)) return undefined
  const { kind } = node.expression
  return kind === ts.SyntaxKind.ThisKeyword || kind === ts.SyntaxKind.SuperKeyword ? node.name.text : undefined
}

/** The fields that this very node gives content to. */
function filledBy(node: ts.Node): readonly (string | undefined)[] {
  if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
    const { expression, name: method } = node.expression
    return /^(?:push|unshift|splice|add|set)$/.test(method.text) ? [ownMemberOf(expression)] : []
  }
  if (!ts.isBinaryExpression(node)) return []
  const { kind } = node.operatorToken
  const isAssignment = kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment
  return isAssignment ? descendantsOf(node.left).map(ownMemberOf) : []
}

/** The fields that a member fills by itself, and the methods of its own object that it calls. */
export function effectsOf(member: ts.Node): { readonly fills: string[]; readonly calls: string[] } {
  const nodes = descendantsOf(member)
  const sorted = (names: (string | undefined)[]): string[] =>
    [...new Set(names.filter((name) => name !== undefined))].sort()
  return {
    fills: sorted(nodes.flatMap(filledBy)),
    calls: sorted(nodes.filter(ts.isCallExpression).map(({ expression }) => ownMemberOf(expression))),
  }
}

/** With the node itself. */
export function descendantsOf(node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  found.push(node)
  ts.forEachChild(node, (child) => void descendantsOf(child, found))
  return found
}
