import { ts } from 'ts-morph'
import type { Compilation } from './compilation.js'
import { descendantsOf, effectsOf } from './fillers.js'
import { returnedCodes, returnedExpressions } from './returned-codes.js'
import { addressOf } from './type-ids.js'

/** A module without the bodies of its functions, and with all that facts are drawn from in their place. */
export interface Outline {
  readonly content: readonly unknown[]
  /** Where the text goes on after each body. */
  readonly positions: readonly ts.LineAndCharacter[]
}

const inFull = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseFullyQualifiedType

/** Two versions of a module with one outline have the same facts. A broken one, or JavaScript, has no outline. */
export function outlineOf(compilation: Compilation, fileName: string): Outline | undefined {
  const file = /\.[cm]?tsx?$/.test(fileName) ? compilation.program.getSourceFile(fileName) : undefined
  if (!file || compilation.program.getSyntacticDiagnostics(file).length > 0) return undefined
  const content: unknown[] = []
  const positions: ts.LineAndCharacter[] = []
  let start = 0
  const visit = (node: ts.Node): void => {
    const { body } = node as Partial<ts.FunctionLikeDeclaration>
    const summary = body && ts.isFunctionLike(node) && summaryOf(compilation, node, body)
    if (!summary) return void ts.forEachChild(node, visit)
    content.push(file.text.slice(start, body.pos), summary)
    positions.push(file.getLineAndCharacterOfPosition(body.end))
    start = body.end
  }
  visit(file)
  return { content: [...content, file.text.slice(start)], positions }
}

/** Nothing if the body has to be compared as text: it can declare fields, types, or the members of what it returns. */
function summaryOf(compilation: Compilation, declaration: ts.SignatureDeclaration, body: ts.Node): object | undefined {
  if (ts.findAncestor(declaration.parent, ts.isFunctionLike) || ts.isConstructorDeclaration(declaration))
    return undefined
  const { checker } = compilation
  const signature = checker.getSignatureFromDeclaration(declaration)
  if (!signature || descendantsOf(body).some(declaresOrImports)) return undefined
  const returns = checker.typeToString(signature.getReturnType(), undefined, inFull)
  // Two types can print alike. Within this module, offsets move with the edit.
  const locate = (node: ts.Node): string =>
    node.getSourceFile() === body.getSourceFile() ? node.getText() : `${node.pos}`
  const inferred = declaration.type ? '' : addressOf(compilation, signature.getReturnType(), locate)
  if (inferred === undefined || (inferred && /[{]|=>|\btypeof /.test(returns))) return undefined
  return {
    inferred,
    signature: checker.signatureToString(signature, undefined, inFull),
    codes: returnedCodes(compilation, declaration),
    expressions: returnedExpressions(compilation, declaration),
    effects: effectsOf(body),
  }
}

const declaresOrImports = (node: ts.Node): boolean =>
  ts.isClassLike(node) ||
  ts.isInterfaceDeclaration(node) ||
  ts.isTypeAliasDeclaration(node) ||
  ts.isEnumDeclaration(node) ||
  ts.isImportTypeNode(node) ||
  node.kind === ts.SyntaxKind.ImportKeyword
