import { ts } from 'ts-morph'
import { type Compilation, originOf } from './compilation.js'
import { partsOf } from './spelling.js'

export interface ReturnedCodes {
  readonly codes: readonly string[]
  /** It can return no other string. */
  readonly isComplete: boolean
}

/** The strings that a function returns, read from its body, because its type only says `string`. */
export function returnedCodes(
  compilation: Compilation,
  declaration: ts.Node | undefined,
  receiver?: ts.Type,
): ReturnedCodes {
  const finder = new CodeFinder(compilation, receiver)
  if (!declaration || !finder.followFunction(declaration)) return { codes: [], isComplete: false }
  return { codes: [...finder.codes], isComplete: finder.isComplete }
}

/** The expressions that were followed to find them, which in a subclass may lead to other codes. */
export function returnedExpressions(compilation: Compilation, declaration: ts.Node): string[] {
  const finder = new CodeFinder(compilation, undefined)
  finder.followFunction(declaration)
  return [...finder.seen].map((node) => node.getText())
}

const choices = new Set([ts.SyntaxKind.QuestionQuestionToken, ts.SyntaxKind.BarBarToken])

class CodeFinder {
  readonly codes = new Set<string>()
  isComplete = true
  readonly seen = new Set<ts.Node>()

  constructor(
    private readonly compilation: Compilation,
    private readonly receiver: ts.Type | undefined,
  ) {}

  /** False if there is no body to read. Gusset's own are not read, since the published package has none. */
  followFunction(declaration: ts.Node): boolean {
    const { initializer } = declaration as Partial<ts.VariableDeclaration>
    const found = [declaration, initializer].find(ts.isFunctionLike) as ts.FunctionLikeDeclaration | undefined
    if (!found?.body || found.asteriskToken || originOf(found) !== 'application') return false
    const visit = (node: ts.Node): void => {
      if (ts.isReturnStatement(node) && node.expression) this.#follow(node.expression)
      else if (!ts.isFunctionLike(node) && !ts.isExpression(node)) ts.forEachChild(node, visit)
    }
    if (ts.isBlock(found.body)) visit(found.body)
    else this.#follow(found.body)
    return true
  }

  #follow(node: ts.Expression): void {
    if (this.seen.has(node)) return
    this.seen.add(node)
    const alternatives = alternativesOf(node)
    if (alternatives) for (const alternative of alternatives) this.#follow(alternative)
    else if (ts.isStringLiteralLike(node)) this.codes.add(node.text)
    else if (!(ts.isCallExpression(node) && this.#followCall(node))) this.#followType(node)
  }

  /** Only calls whose target is certain: another object's method may be overridden. */
  #followCall({ expression: callee, arguments: [first] }: ts.CallExpression): boolean {
    if (first && callee.getText() === 'Promise.resolve') {
      this.#follow(first)
      return true
    }
    const target = ts.isPropertyAccessExpression(callee) ? callee.expression.kind : callee.kind
    const isOwn = target === ts.SyntaxKind.ThisKeyword && ts.isPropertyAccessExpression(callee)
    if (!isOwn && !ts.isIdentifier(callee) && target !== ts.SyntaxKind.SuperKeyword) return false
    const symbol =
      (isOwn ? this.receiver?.getProperty(callee.name.text) : undefined) ?? this.compilation.symbolAt(callee)
    const isFixed = (one: ts.Declaration): boolean => !ts.isParameter(one) && !isMutable(one)
    return symbol?.declarations?.some((one) => isFixed(one) && this.followFunction(one)) ?? false
  }

  #followType(node: ts.Expression): void {
    const { checker } = this.compilation
    const isOwn = ts.isPropertyAccessExpression(node) && node.expression.kind === ts.SyntaxKind.ThisKeyword
    const own = isOwn ? this.receiver?.getProperty(node.name.text) : undefined
    const type = own ? checker.getTypeOfSymbol(own) : checker.getTypeAtLocation(node)
    const isOpen = (part: ts.Type): boolean =>
      part.isIntersection()
        ? part.types.some(isOpen)
        : Boolean(
            part.flags &
              (ts.TypeFlags.StringLike | ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Instantiable),
          )
    for (const part of partsOf(checker.getAwaitedType(type) ?? type)) {
      if (part.isStringLiteral()) this.codes.add(part.value)
      else if (isOpen(part) && !(ts.isIdentifier(node) && this.#followVariable(node))) this.isComplete = false
    }
  }

  /** A constant's value, or every value that a local variable is given. */
  #followVariable(name: ts.Identifier): boolean {
    const symbol = this.compilation.symbolAt(name)
    const declaration = symbol?.valueDeclaration
    if (!declaration || !ts.isVariableDeclaration(declaration) || !ts.isVariableStatement(declaration.parent.parent)) {
      return false
    }
    if (declaration.initializer) this.#follow(declaration.initializer)
    if (!isMutable(declaration)) return declaration.initializer !== undefined
    const scope = ts.findAncestor(declaration, ts.isFunctionLike)
    let isKnown = scope !== undefined
    const visit = (node: ts.Node): void => {
      if (ts.isIdentifier(node) && node.text === name.text && node !== declaration.name) {
        const { parent } = node
        const operator = ts.isBinaryExpression(parent) && parent.left === node ? parent.operatorToken.kind : undefined
        if (operator === ts.SyntaxKind.EqualsToken) this.#follow((parent as ts.BinaryExpression).right)
        else if (isOtherWrite(parent, operator)) isKnown = false
      }
      ts.forEachChild(node, visit)
    }
    if (scope) visit(scope)
    return isKnown
  }
}

const isMutable = (declaration: ts.Declaration): boolean =>
  ts.isVariableDeclaration(declaration) && !(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const)

/** `+=` and its kin, and any place that may be the target of destructuring or of a loop. */
function isOtherWrite(parent: ts.Node, operator: ts.SyntaxKind | undefined): boolean {
  if (operator) return operator >= ts.SyntaxKind.FirstAssignment && operator <= ts.SyntaxKind.LastAssignment
  const isPattern = ts.isArrayLiteralExpression(parent) || ts.isObjectLiteralElement(parent)
  return isPattern || ts.isForOfStatement(parent) || ts.isForInStatement(parent)
}

/** The expressions whose value this one takes. */
function alternativesOf(node: ts.Expression): readonly ts.Expression[] | undefined {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse]
  if (ts.isBinaryExpression(node) && choices.has(node.operatorToken.kind)) return [node.left, node.right]
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node)
  return isWrapper ? [node.expression] : undefined
}
