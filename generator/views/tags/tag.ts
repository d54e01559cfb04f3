import type { Code } from '../../../templates/code.js'
import type { Located, Position } from '../../diagnostics/diagnostic.js'
import type { Value } from '../../expressions/scope.js'
import type { Build } from '../../link/build.js'
import type { Destination } from '../../link/routes.js'
import type { Page } from '../page.js'
import type { TagNode, ViewNode } from '../tree.js'

export interface Tag {
  /** Any other attribute is reported, unless the tag `isOpen`. */
  readonly attributes: readonly string[]
  /** Without one of these the view fails, and `compile` is not called. */
  readonly required?: readonly string[]
  /** Old spellings, each with the attribute that it stands for. `compile` sees only the latter. */
  readonly aliases?: Readonly<Record<string, string>>
  /** It takes attributes of any name, and finds them in `TagUse.others`. */
  readonly isOpen?: boolean
  /** It is not one of Struts' tags: the text of its attributes is only text, even to `TagUse.value`. */
  readonly ignoresOgnl?: boolean
  /** It reads the `jsp:attribute` elements among its children by itself. */
  readonly takesFragments?: boolean
  /** The variables that it may `Page.set`, so that a loop around it knows. By default, what its `var` names. */
  sets?(node: TagNode): readonly string[]
  /** The attribute with the URL that it includes or forwards to. */
  readonly urlAttribute?: string
  /** The action that it runs, as far as the source says. Actions are linked before any view is compiled. */
  runs?(node: TagNode): Partial<Destination>
  compile(use: TagUse, page: Page): void
}

export interface TagLibrary {
  /** Whether a taglib directive's URI means this library. */
  matches(uri: string): boolean
  readonly tags: Readonly<Record<string, Tag>>
}

/** Libraries that the application itself declares. */
export type LibraryFinder = (uri: Located, build: Build) => TagLibrary['tags'] | undefined

/** Text that is not escaped yet, with as much of it as possible known to the build. */
export type Parts = readonly (string | Value)[]

/** A condition, which the build has settled if it could. */
export type Flag = boolean | Code

/** A string, never null and not escaped. `constant` is there if the build knows it. */
export interface Text {
  readonly code: Code
  readonly constant: string | undefined
  readonly position: Position
}

/** A nested `s:param`, `c:param` or the like. One that has a body has it as markup. */
export interface Parameter {
  readonly name: Text | undefined
  readonly value: Value
  /** `suppressEmptyParameters`: leave it out if it is null or empty. */
  readonly isOptional: boolean
  /** It stands in a branch or a loop, so its value is an array of the values that it took. */
  readonly isRepeated: boolean
  /** If it is repeated under a computed name: an array of the names, in step with the values. */
  readonly names?: Code | undefined
  readonly position: Position
}

/** One occurrence of a tag. Its readers compile in the page's present scope, and give nothing for an absent attribute. */
export interface TagUse {
  readonly node: TagNode
  readonly position: Position
  /** Whether there is more than white space between its start and its end. */
  readonly hasBody: boolean
  /** The attributes that the tag does not list, in the order of the source. */
  readonly others: readonly string[]
  has(name: string): boolean
  /** The attribute as written, if it holds no embedded expression. It may still hold `%{...}`. */
  source(name: string): Located | undefined
  /** For an attribute that names something at build time, such as `var`. One that is computed fails the view. */
  literal(name: string): string | undefined
  /** An attribute that is text, with `%{...}` and embedded expressions in it. A lone expression keeps its type. */
  parts(name: string): Parts | undefined
  /** The same as one string. */
  text(name: string): Text | undefined
  /** An attribute that is OGNL, with or without `%{...}`. */
  value(name: string): Value | undefined
  /** The same as a test. */
  condition(name: string): Code | undefined
  /** The same for an option, which is nearly always written `true` or `false`. */
  flag(name: string, fallback: boolean): Flag
  /** Renders the body into a string, which is markup, and gathers its params. Use it instead of `Page.render`. */
  body(): { readonly markup: Text; readonly parameters: readonly Parameter[] }
  /** The node that follows at this distance, from 1. */
  peek(distance: number): ViewNode | undefined
  /** Leaves out the next nodes, because this tag has dealt with them. */
  skip(count: number): void
}
