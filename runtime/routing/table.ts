import type { Context } from '../core/context.js'
import type { Pending } from '../core/pending.js'

/** Makes an action, runs it inside its interceptors, and gives the result code. */
export type ChainFunction = (context: Context) => Pending<string>

/** What a name leads to. */
export type Target = ChainFunction | MethodTable

/** For an action whose method can be chosen by `name!method`, `method:`, a mapper or a chain result. */
export interface MethodTable {
  readonly run: ChainFunction
  readonly methods: ReadonlyMap<string, ChainFunction>
  /** For a method that is not among them. Without it, nothing is mapped. */
  readonly otherMethod?: ChainFunction
}

export interface Pattern {
  readonly pattern: RegExp
  /** The parameter that each group's text goes to, for a pattern such as `orders/{id}`. */
  readonly variables?: readonly string[]
}

export interface ActionPattern extends Pattern {
  /** The constant text that every match starts with. */
  readonly prefix: string
  /** The groups that pick a class or a method. Their texts, joined by spaces, are the keys of `variants`. */
  readonly decidedBy?: readonly number[]
  readonly variants?: ReadonlyMap<string, Target>
  /** For a match that is no variant. Without it, the match only keeps later patterns from being tried. */
  readonly target?: Target
}

export interface NamespaceTable {
  readonly actions: ReadonlyMap<string, Target>
  readonly matchPattern?: (name: string) => Match | undefined
  readonly defaultAction?: string
}

export interface Match {
  readonly target: Target
  readonly groups: readonly string[]
  readonly parameters: ReadonlyMap<string, string> | undefined
}

export interface DispatchTable {
  readonly namespaces: ReadonlyMap<string, NamespaceTable>
  /** For namespaces with wildcards of their own. */
  readonly matchNamespace?: (namespace: string) => NamespaceMatch | undefined
  /** Without dots; `''` for none. Links use the first. */
  readonly extensions: readonly string[]
  /** A path with a dot and no known extension is an action's too, unless it is a page's or a file's. */
  readonly dotsInNames?: boolean
  /** All before the last slash is the namespace, declared or not. */
  readonly fullNamespace?: boolean
  readonly slashesInNames?: boolean
  readonly emptyNamespaceFallback?: boolean
  /** `name!method` */
  readonly dynamicMethods?: boolean
  /** Paths that are never actions. */
  readonly excluded?: readonly RegExp[]
  /** The only paths that may be actions, if web.xml narrows them. */
  readonly included?: RegExp
}

export interface NamespaceMatch {
  readonly table: NamespaceTable
  readonly parameters: ReadonlyMap<string, string> | undefined
}

export interface Destination {
  readonly namespace: string
  readonly name: string
  readonly method?: string | undefined
}

/** A request, resolved. Those for exact URLs are made once and shared. */
export interface Mapping {
  /** A page is a view requested by its own path. */
  readonly kind: 'action' | 'page' | 'file'
  readonly namespace: string
  readonly name: string
  /** Without its dot. */
  readonly extension: string
  /** The one that the request named, if it did. */
  readonly method: string | undefined
  /** What the wildcards matched, from `{1}` on; empty for a name that the build knew. */
  readonly groups: readonly string[]
  /** Path variables, and what a mapper added, for the `actionMappingParams` interceptor. */
  readonly parameters: ReadonlyMap<string, string> | undefined
  readonly run: ChainFunction
}

export const noGroups: readonly string[] = []

/** For what answers in an action's place: a page, a file, or a result that a mapper gave. */
export function plainMapping(kind: 'page' | 'file', path: string, run: ChainFunction): Mapping {
  const namespace = path.slice(0, path.lastIndexOf('/')) || '/'
  return { kind, namespace, name: '', extension: '', method: undefined, groups: noGroups, parameters: undefined, run }
}
