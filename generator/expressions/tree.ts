import type { Position } from '../diagnostics/diagnostic.js'
import type { Value } from './scope.js'

/** The two differ in where names are looked up, in what a null does, and in what `+` and `/` mean. */
export type Language = 'ognl' | 'el'

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>='
export type Arithmetic = '+' | '-' | '*' | '/' | '%'
export type Bitwise = '&' | '|' | '^' | '<<' | '>>' | '>>>'
export type BinaryOperator = Comparison | Arithmetic | Bitwise | '&&' | '||' | 'in' | 'not in' | 'concat' | ','
export type UnaryOperator = '!' | '-' | '+' | '~' | 'empty'

/** An expression of any front end. A node's position is that of its name or operator. */
export type Expression = Form & { readonly position: Position }

export type Node<Kind extends Form['kind']> = Extract<Expression, { readonly kind: Kind }>

type Form =
  | { readonly kind: 'literal'; readonly value: string | boolean | bigint | null }
  | { readonly kind: 'number'; readonly value: number; readonly isInteger: boolean }
  /** Compiled already, by another front end. */
  | { readonly kind: 'value'; readonly value: Value }
  | { readonly kind: 'name'; readonly name: string }
  /** `#name` */
  | { readonly kind: 'variable'; readonly name: string }
  /** `[1].name`: the target, on the stack without its top entries. */
  | { readonly kind: 'below'; readonly depth: number; readonly target: Expression }
  | { readonly kind: 'property'; readonly target: Expression; readonly name: string }
  | { readonly kind: 'index'; readonly target: Expression; readonly index: Expression }
  /** Without a target, a method of the stack. */
  | {
      readonly kind: 'call'
      readonly target: Expression | undefined
      readonly name: string
      readonly args: readonly Expression[]
    }
  /** `fn:length(items)` */
  | { readonly kind: 'function'; readonly name: string; readonly args: readonly Expression[] }
  /** `@shop.Role@ADMIN`; with arguments, a call. */
  | {
      readonly kind: 'static'
      readonly className: string
      readonly name: string
      readonly args: readonly Expression[] | undefined
    }
  | { readonly kind: 'new'; readonly className: string; readonly args: readonly Expression[] }
  /** `new int[5]` */
  | { readonly kind: 'blankArray'; readonly className: string; readonly length: Expression }
  | { readonly kind: 'instanceof'; readonly target: Expression; readonly className: string }
  | { readonly kind: 'list'; readonly items: readonly Expression[] }
  | { readonly kind: 'map'; readonly keys: readonly Expression[]; readonly values: readonly Expression[] }
  /** `people.{name}`, `people.{? adult}`, `people.{^ adult}` and `people.{$ adult}`. */
  | {
      readonly kind: 'each'
      readonly keeps: 'results' | 'all' | 'first' | 'last'
      readonly target: Expression
      readonly body: Expression
    }
  | { readonly kind: 'unary'; readonly operator: UnaryOperator; readonly operand: Expression }
  | {
      readonly kind: 'binary'
      readonly operator: BinaryOperator
      readonly left: Expression
      readonly right: Expression
    }
  | {
      readonly kind: 'conditional'
      readonly test: Expression
      readonly consequent: Expression
      readonly alternative: Expression
    }
  | { readonly kind: 'assignment'; readonly target: Expression; readonly value: Expression }

export function childrenOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case 'below':
    case 'property':
    case 'instanceof':
      return [node.target]
    case 'index':
      return [node.target, node.index]
    case 'call':
      return node.target ? [node.target, ...node.args] : node.args
    case 'function':
    case 'static':
    case 'new':
      return node.args ?? []
    case 'blankArray':
      return [node.length]
    case 'list':
      return node.items
    case 'map':
      return [...node.keys, ...node.values]
    case 'each':
      return [node.target, node.body]
    case 'unary':
      return [node.operand]
    case 'binary':
      return [node.left, node.right]
    case 'conditional':
      return [node.test, node.consequent, node.alternative]
    case 'assignment':
      return [node.target, node.value]
    default:
      return []
  }
}

/** The nodes by their distance from the root. It does not recurse, so any tree can be measured. */
export function levelsOf(root: Expression): Expression[][] {
  const levels: Expression[][] = []
  for (let level = [root]; level.length > 0; level = level.flatMap(childrenOf)) levels.push(level)
  return levels
}
