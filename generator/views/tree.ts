import type { Code } from '../../templates/code.js'
import type { Diagnostic, Located, Position } from '../diagnostics/diagnostic.js'
import type { Scope, Value } from '../expressions/scope.js'
import type { Build } from '../link/build.js'
import type { Tag } from './tags/tag.js'

/** An expression in any of the view languages. It is compiled anew for each scope that its view is rendered in. */
export interface Expression {
  readonly kind: 'expression'
  readonly position: Position
  /** Whatever it gives is written in the view itself, as in `${on ? 'class="on"' : ''}`, and so is not escaped. */
  readonly isMarkup?: boolean
  /** The same expression, if it is a test and two such texts. */
  readonly choice?: { test(scope: Scope): Code; readonly options: readonly [string, string] } | undefined
  compile(scope: Scope): Value
  /** As a test by its own language's rules, if it has any. */
  test?(scope: Scope): Code
}

/** Markup, written as it stands. */
export interface TextNode extends Located {
  readonly kind: 'text'
}

/** Constant text and embedded expressions. On its own, an expression prints its value, escaped for where it lands. */
export type Piece = TextNode | Expression

export interface Attribute {
  /** Of its name. */
  readonly position: Position
  /** `a ${b}` has two pieces, and FreeMarker's `a=b` one expression. A tag reads OGNL in the text pieces only. */
  readonly pieces: readonly Piece[]
}

/** A tag, or any other construct of a front end, with what implements it. */
export interface TagNode {
  readonly kind: 'tag'
  readonly tag: Tag
  /** As the view spells it: `ww:if`. */
  readonly name: string
  readonly attributes: ReadonlyMap<string, Attribute>
  readonly children: readonly ViewNode[]
  readonly position: Position
}

/** Another file that is a part of this view, with the same variables. */
export interface PartNode {
  readonly kind: 'part'
  readonly view: ViewTree
  readonly position: Position
}

export type ViewNode = Piece | TagNode | PartNode

export interface ViewTree {
  /** Its web path. */
  readonly path: string
  readonly nodes: readonly ViewNode[]
  /** With its charset, if the view declares one. */
  readonly contentType?: string | undefined
  /** What keeps it from compiling. They are reported for it, and a request that renders it fails with the first. */
  readonly faults: readonly Diagnostic[]
}

/** A view language. */
export interface FrontEnd {
  /** The files that it reads, by their ends: `.jsp`. Any letter case matches. None is ever served as it is. */
  readonly extensions: readonly string[]
  /** Those of them that a browser may ask for. */
  readonly pageExtensions?: readonly string[]
  /** Those of them that only other views use, such as `.jspf`. */
  readonly partExtensions?: readonly string[]
  /** Whether its views may also lie in a source root, as `/shop/list.ftl` for `src/shop/list.ftl`. */
  readonly readsSourceRoots?: boolean
  /** Asked at most once in a link for each view. `file` is its path in the project. */
  read(path: string, file: string, build: Build): ViewTree
}
