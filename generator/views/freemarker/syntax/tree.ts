import type { Located, Position } from '../../../diagnostics/diagnostic.js'

export type Operator = '||' | '&&' | '==' | '!=' | '<' | '<=' | '>' | '>=' | '+' | '-' | '*' | '/' | '%'

/** A FreeMarker expression, as written. */
export type Term = { readonly position: Position } & (
  | { readonly kind: 'literal'; readonly value: string | number | boolean }
  /** A string literal with `${...}` in it. */
  | { readonly kind: 'text'; readonly parts: readonly (string | Term)[] }
  /** A `special` is written `.now`. */
  | { readonly kind: 'name' | 'special'; readonly name: string }
  | { readonly kind: 'member'; readonly target: Term; readonly name: string }
  | { readonly kind: 'index'; readonly target: Term; readonly index: Term }
  | { readonly kind: 'call'; readonly target: Term; readonly arguments: readonly Term[] }
  /** `target?name(arguments)`, with the name in its snake_case spelling. */
  | { readonly kind: 'builtIn'; readonly target: Term; readonly name: string; readonly arguments: readonly Term[] }
  | { readonly kind: 'default'; readonly target: Term; readonly fallback: Term | undefined }
  | { readonly kind: 'exists' | 'not' | 'negate'; readonly target: Term }
  | { readonly kind: 'binary'; readonly operator: Operator; readonly left: Term; readonly right: Term }
  | { readonly kind: 'range'; readonly from: Term; readonly to: Term | undefined; readonly end: RangeEnd }
  | { readonly kind: 'sequence'; readonly items: readonly Term[] }
  | { readonly kind: 'hash'; readonly entries: readonly (readonly [Term, Term])[] }
  | { readonly kind: 'lambda'; readonly parameter: string; readonly body: Term }
)

/** `a..b`, `a..<b` and `a..*b`. */
export type RangeEnd = 'inclusive' | 'exclusive' | 'length'

export type TermOf<Kind extends Term['kind']> = Term & { readonly kind: Kind }

export type Block = readonly Element[]

export interface Argument {
  readonly name: Located
  readonly value: Term
}

export interface Parameter {
  readonly name: string
  readonly fallback: Term | undefined
}

export type Reach = 'assign' | 'local' | 'global'

/** A part of a FreeMarker template, as written. */
export type Element = { readonly position: Position } & (
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'print'; readonly value: Term }
  | {
      readonly kind: 'if' | 'switch'
      readonly branches: readonly { readonly test: Term | undefined; readonly body: Block }[]
    }
  /** Without `names`, an `items` in its body does the looping. */
  | {
      readonly kind: 'list'
      readonly source: Term
      readonly names: readonly string[]
      readonly body: Block
      readonly otherwise: Block
    }
  | { readonly kind: 'items'; readonly names: readonly string[]; readonly body: Block }
  | { readonly kind: 'sep' | 'compress' | 'group'; readonly body: Block }
  | { readonly kind: 'escaping'; readonly escapes: boolean; readonly body: Block }
  | { readonly kind: 'break' | 'continue' }
  | { readonly kind: 'return'; readonly value: Term | undefined }
  | { readonly kind: 'assign'; readonly reach: Reach; readonly name: string; readonly value: Term }
  | { readonly kind: 'capture'; readonly reach: Reach; readonly name: string; readonly body: Block }
  | { readonly kind: 'include'; readonly path: Term; readonly options: readonly Argument[] }
  | { readonly kind: 'import'; readonly path: Term; readonly name: string }
  | {
      readonly kind: 'macro' | 'function'
      readonly name: string
      readonly parameters: readonly Parameter[]
      /** The name before `...`, which takes the arguments that no parameter does. */
      readonly rest: string | undefined
      readonly body: Block
    }
  | { readonly kind: 'nested'; readonly values: readonly Term[] }
  /** `<@name ...>` */
  | {
      readonly kind: 'call'
      readonly name: string
      readonly named: readonly Argument[]
      readonly positional: readonly Term[]
      readonly loopNames: readonly string[]
      readonly body: Block
    }
  | { readonly kind: 'setting'; readonly name: string; readonly value: Term }
  | { readonly kind: 'attempt'; readonly body: Block; readonly recovery: Block }
)

export type ElementOf<Kind extends Element['kind']> = Element & { readonly kind: Kind }

export interface Template {
  readonly body: Block
  /** False if the `#ftl` header turns escaping off. */
  readonly escapes: boolean
}
