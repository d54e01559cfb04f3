import type { Context } from '../core/context.js'
import type { Pending } from '../core/pending.js'

/** Makes an action, runs it inside its interceptors, and gives the result code. */
export type ChainFunction = (context: Context) => Pending<string>

/** What a name leads to. */
export interface Target {
  readonly run: ChainFunction
  /** The chains that `name!method`, `method:` or a chain result may pick instead. */
  readonly methods?: ReadonlyMap<string, ChainFunction>
  /** For a method that is not among them. Without it, the answer is 404. */
  readonly otherMethod?: ChainFunction
  /** What the wildcards matched, if the build expanded a pattern to this name. */
  readonly groups?: readonly string[]
}

export interface Pattern {
  /** The constant text that every match starts with. */
  readonly prefix: string
  /** What each wildcard matched. */
  readonly match: (name: string) => readonly string[] | undefined
  /** The parameter that each wildcard's text goes to, for a pattern such as `orders/{id}`. */
  readonly variables?: readonly string[]
}

export interface PatternEntry {
  readonly pattern: Pattern
  readonly target: Target | ((groups: readonly string[]) => Target)
}

export interface NamespaceTable {
  readonly actions: ReadonlyMap<string, Target | ChainFunction>
  /** In declaration order. */
  readonly patterns?: readonly PatternEntry[]
  readonly defaultAction?: string
}

/** A request, resolved. Those for exact URLs are made once and shared. */
export interface Mapping {
  readonly namespace: string
  readonly name: string
  /** Without its dot. */
  readonly extension: string
  /** The one that the request named, if it did. */
  readonly method: string | undefined
  readonly groups: readonly string[]
  /** Path variables, and what a user's mapper added, for the `actionMappingParams` interceptor. */
  readonly parameters: ReadonlyMap<string, string> | undefined
  readonly run: ChainFunction
}
