import type { ClassFacts, MethodFact } from '../classes/facts.js'
import type { ActionConfig } from '../config/model.js'

/** One way to run an action: a namespace, a name, a class and a method, all settled. */
export interface Route {
  readonly namespace: string
  /** The name that it answers to; a pattern such as `page-*` if it `isPattern`. */
  readonly name: string
  readonly isPattern: boolean
  /** Its URL with no extension, and with `{id}` or `{1}` for what the request fills in: `/orders/{id}`. */
  readonly path: string
  /** The action, with `{1}` and the like replaced wherever the build knows them. */
  readonly config: ActionConfig
  /** The action as it was written. */
  readonly declaration: ActionConfig
  readonly class: ClassFacts
  /** As the configuration or the request names it. `method` may be its `doXxx` form. */
  readonly methodName: string
  readonly method: MethodFact
  /** Reached only by `name!method`, `method:` or the `method` of a chain result. */
  readonly isAlternate: boolean
  /** It exists only because a rule allows it, and may never be meant, so what it lacks is not reported. */
  readonly isImplied: boolean
}

export interface Destination {
  readonly namespace: string
  readonly name: string
  readonly method?: string | undefined
}

export interface Routes {
  all(): readonly Route[]
  /** The route that a request would run, by the mapper's rules. */
  find(destination: Destination): Route | undefined
  /** Whether any action is mapped there, even one that cannot run. */
  isMapped(destination: Destination): boolean
  /** The names that a namespace declares, for suggestions. */
  namesIn(namespace: string): readonly string[]
  /** The namespaces that declare a name. */
  namespacesOf(name: string): readonly string[]
  /** Whether something other than the default mapper reads URLs. */
  readonly hasOwnMapper: boolean
  /** What a URL path asks for, if it has an action's extension. */
  parse(path: string): Destination | undefined
}
