import type { Code } from '../../templates/code.js'
import type { Diagnostic, Position } from '../diagnostics/diagnostic.js'
import type { Scope, Value } from '../expressions/scope.js'
import type { Build } from '../link/build.js'
import type { Manner } from './render/escaping.js'
import type { Landing } from './render/landing.js'
import type { TagUse } from './tags/tag.js'
import type { TagNode, ViewNode, ViewTree } from './tree.js'

/** What a tag hands to those inside it, such as a form to its fields. */
export interface Channel<T> {
  readonly name: string
  /**
   * Lets the state reach included views: equal texts must mean equal states. Such a state must hold no local of the
   * generated function; pass those as `Nesting.variables`, under names that no view can spell.
   */
  identify?(state: T): string
}

export interface Nesting {
  /** Goes on top of the value stack. It must be cheap to read: see `Page.hold`. */
  readonly push?: Value | undefined
  /** `#name` variables that end with the nesting. They must be cheap to read too. */
  readonly variables?: Readonly<Record<string, Value>>
  /** Hides the variables from included pages and tag files, as JSTL's are. */
  readonly isPrivate?: boolean
  readonly provide?: readonly (readonly [Channel<never> | Channel<unknown>, unknown])[]
}

/** How far a variable is seen: in its own file, in the page that the file is a part of, or in every page of the action. */
export type Reach = 'file' | 'page' | 'action'

/**
 * A `part` shares all variables with the page around it, a `page` those of the action, and a `tag` file none. A
 * `candidate` is one of many pages that a request chooses from: it is told no types, so that one function serves all.
 */
export type Inclusion = 'part' | 'page' | 'candidate' | 'tag'

export interface Branch {
  /** None for the last resort. It is compiled when its turn comes. */
  readonly test: (() => Code | undefined) | undefined
  write(): void
}

/** Markup as a string. `constant` is there if the build knows it. */
export interface Captured {
  readonly code: Code
  readonly constant: string | undefined
}

/** A render function being written. Each method adds to its end. */
export interface Page {
  readonly build: Build
  /** What names mean at this point. It changes as the page is written, so do not keep it. */
  readonly scope: Scope
  /** The web path of the file being compiled. */
  readonly path: string
  /** The generated file, for constants. */
  readonly file: string
  /** Of the route, for checking links; unknown in a page requested directly. Code reads `context.namespace`. */
  readonly namespace: string | undefined
  /** How many branches and loops lie around this point. */
  readonly depth: number
  readonly landing: Landing

  /** Markup: a constant, or code that gives a string which is escaped already and can stand beside a `+`. */
  write(markup: string | Code): void
  /** Markup with text of the request's in it, which was escaped only for HTML. A script around it needs more. */
  writeGuarded(markup: string | Code): void
  /** Any value as text, escaped for where it lands, unless it is markup. */
  print(value: Value, manner?: Manner): void

  statement(statement: Code): void
  /** A name that no other local of the function has. */
  local(name: string): Code
  /** The value in a constant, so that it is worked out once. */
  hold(name: string, value: Value): Value
  /** Sets a `#name` variable from here on, with the reach of the page by default. For `file` it must be cheap to read. */
  set(name: string, value: Value, reach?: Reach): void
  /** Stops rendering, here and in the pages around, because the response is made: a redirect, a forward. */
  end(): void

  render(nodes: readonly ViewNode[]): void
  /** For a node that the tag has taken over, such as a branch of its own. */
  use(node: TagNode): TagUse
  /** Runs `write` with more in scope. */
  nest(nesting: Nesting, write: () => void): void
  /** Writes the first branch whose test passes. */
  choose(branches: readonly Branch[]): void
  /** What `write` adds, as statements for a block that may not run. Put them in a `statement` yourself. */
  branch(write: () => void): Code
  /** The same for a block that may run many times, given the nodes that `write` renders. */
  loop(nodes: readonly ViewNode[], write: () => void): Code
  /** What `write` would have output between tags, as markup. */
  capture(write: () => void): Captured
  /** Writes what `change` makes of the output of `write`, whose values are escaped for where they land. */
  rewrite(write: () => void, change: (markup: Code) => Code): void
  /** Renders another view here, by a call of its own function. */
  include(view: ViewTree, as: Inclusion, position: Position): void
  /** The state that the nearest enclosing tag provides. */
  enclosing<T>(channel: Channel<T>): T | undefined
  /** Reports a problem that keeps this view from compiling. */
  fail(diagnostic: Diagnostic): void
}
