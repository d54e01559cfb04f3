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
  const members = classes.flatMap((one) => [...one.members])
  const fillers = new Set<string>()
  const fills = (node: ts.Node): boolean =>
    isFilling(node, field.name) ||
    (ts.isCallExpression(node) && fillers.has(ownMemberOf(node.expression) ?? '')) ||
    Boolean(ts.forEachChild(node, fills))
  for (let known = -1; known < fillers.size; ) {
    known = fillers.size
    for (const member of members) if (fills(member)) fillers.add(member.name?.getText() ?? 'constructor')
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

function isFilling(node: ts.Node, name: string): boolean {
  if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
    const { expression, name: method } = node.expression
    return /^(?:push|unshift|splice|add|set)$/.test(method.text) && ownMemberOf(expression) === name
  }
  if (!ts.isBinaryExpression(node)) return false
  const { kind } = node.operatorToken
  const isAssignment = kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment
  const isWithin = (target: ts.Node): boolean =>
    ownMemberOf(target) === name || Boolean(ts.forEachChild(target, isWithin))
  return isAssignment && isWithin(node.left)
}
