import { ts } from 'ts-morph'

const forbiddenNames = new Set(['eval', 'Function', 'Proxy', 'Reflect'])
const forbiddenModules =
  /^(node:)?(vm|module)$|reflect-metadata|ts-morph|typescript|esbuild|fast-xml|dot-properties|\/generator\/|\/templates\//

/** The places where a module interprets something, or could, instead of running code that the build wrote. */
export function interpretations(name: string, text: string): string[] {
  const file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true)
  const found: string[] = []
  const flag = (node, what) =>
    found.push(`${name}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1} ${what}`)

  function visit(node) {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return
    const isMemberName = node.parent?.name === node && node.parent.expression?.getText() !== 'globalThis'
    if (ts.isIdentifier(node) && forbiddenNames.has(node.text) && !isMemberName) flag(node, node.text)
    if (ts.isImportDeclaration(node) && forbiddenModules.test(node.moduleSpecifier.text))
      flag(node, node.moduleSpecifier.text)
    if (ts.isCallExpression(node)) {
      const { expression, arguments: values } = node
      if (expression.kind === ts.SyntaxKind.ImportKeyword && !ts.isStringLiteral(values[0]))
        flag(node, 'a computed import')
      const isComputed = ts.isElementAccessExpression(expression) && !ts.isStringLiteral(expression.argumentExpression)
      if (isComputed && !/^Symbol\./.test(expression.argumentExpression.getText()))
        flag(node, 'a call of a computed member')
    }
    if (ts.isPropertyAccessExpression(node) && node.getText() === 'Symbol.metadata') flag(node, 'decorator metadata')
    ts.forEachChild(node, visit)
  }
  visit(file)
  return found
}
