import { ts } from 'ts-morph'
import { type Compilation, originOfSymbol } from './compilation.js'
import { classpathOf } from './exports.js'
import type { Mark, MarkValue } from './facts.js'

/** Told of a part of an argument whose value only the running program knows. */
type OnUnknown = (node: ts.Node, mark: string) => void

/** Gusset's decorators on a declaration. What is not constant in their arguments reads as `null`. */
export function marksOf(compilation: Compilation, declaration: ts.Node, onUnknown?: OnUnknown): Mark[] {
  const decorators = ts.canHaveDecorators(declaration) ? ts.getDecorators(declaration) : undefined
  if (!decorators) return []
  return decorators.flatMap((decorator) => {
    const call = ts.isCallExpression(decorator.expression) ? decorator.expression : undefined
    const symbol = compilation.symbolAt(call?.expression ?? decorator.expression)
    if (!symbol || originOfSymbol(symbol) !== 'gusset') return []
    const reader = new ConstantReader(compilation, (node) => onUnknown?.(node, symbol.name))
    const position = compilation.positionOf(decorator)
    return [{ name: symbol.name, arguments: reader.items(call?.arguments ?? []), position }]
  })
}

class ConstantReader {
  readonly #open = new Set<ts.Node>()

  constructor(
    private readonly compilation: Compilation,
    private readonly onUnknown: (node: ts.Node) => void,
  ) {}

  items(nodes: readonly ts.Expression[]): MarkValue[] {
    return nodes.flatMap((node) => (ts.isSpreadElement(node) ? this.#value(node.expression) : [this.#value(node)]))
  }

  #value(node: ts.Expression): MarkValue {
    const isCircular = this.#open.has(node)
    this.#open.add(node)
    const value = isCircular ? undefined : this.#read(node)
    this.#open.delete(node)
    if (value === undefined) this.onUnknown(node)
    return value ?? null
  }

  #read(node: ts.Expression): MarkValue | undefined {
    const { checker } = this.compilation
    if (ts.isStringLiteralLike(node)) return node.text
    if (ts.isArrayLiteralExpression(node)) return this.items(node.elements)
    if (ts.isObjectLiteralExpression(node))
      return Object.fromEntries(node.properties.flatMap((one) => this.#entries(one)))
    if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node)) {
      return this.#value(node.expression)
    }
    if (ts.isTemplateExpression(node)) {
      return (
        node.head.text + node.templateSpans.map((span) => this.#value(span.expression) + span.literal.text).join('')
      )
    }
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) {
      const [left, right] = [this.#value(node.left), this.#value(node.right)]
      return typeof left === 'number' && typeof right === 'number' ? left + right : `${left}${right}`
    }
    const type = checker.getTypeAtLocation(node)
    if (type.flags & ts.TypeFlags.BooleanLiteral) return checker.typeToString(type) === 'true'
    if (type.flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined)) return null
    if (type.isStringLiteral() || type.isNumberLiteral()) return type.value
    return this.#valueOfSymbol(this.compilation.symbolAt(node))
  }

  /** A class stands for its qualified name. */
  #valueOfSymbol(symbol: ts.Symbol | undefined): MarkValue | undefined {
    if (symbol && symbol.flags & ts.SymbolFlags.Class) return classpathOf(this.compilation).names.get(symbol)
    const declaration = symbol?.valueDeclaration
    if (!declaration) return undefined
    const isConstant =
      ts.isPropertyAssignment(declaration) ||
      (ts.isVariableDeclaration(declaration) && ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) ||
      ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly
    const { initializer } = declaration as Partial<ts.VariableDeclaration>
    return isConstant && initializer ? this.#value(initializer) : undefined
  }

  #entries(node: ts.ObjectLiteralElementLike): [string, MarkValue][] {
    if (ts.isSpreadAssignment(node)) return Object.entries(this.#value(node.expression) ?? {})
    const name = ts.isComputedPropertyName(node.name) ? String(this.#value(node.name.expression)) : node.name.text
    if (ts.isPropertyAssignment(node)) return [[name, this.#value(node.initializer)]]
    const symbol = this.compilation.checker.getShorthandAssignmentValueSymbol(node)
    const value = this.#valueOfSymbol(symbol && this.compilation.target(symbol))
    if (value === undefined) this.onUnknown(node)
    return [[name, value ?? null]]
  }
}
