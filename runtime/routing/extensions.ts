import type { Outcome, Result } from '../actions/result.js'
import type { ActionContext } from '../core/action-context.js'
import type { Pending } from '../core/pending.js'
import type { ActionRequest } from '../http/request.js'

export interface ActionMapping {
  /** `/` if absent. */
  readonly namespace?: string | undefined
  readonly name: string
  /** It has to be one of the action's allowed methods. */
  readonly method?: string | undefined
  /** Bound like request parameters. */
  readonly params?: Readonly<Record<string, string>> | undefined
}

/**
 * Decides which action a request is for. Name the class in the constant `struts.mapper.class`.
 * @example
 * class ShortLinks implements ActionMapper {
 *   getMapping(request: ActionRequest, standard: ActionMapping | undefined) {
 *     return request.path.startsWith('/p/') ? { name: 'product', params: { id: request.path.slice(3) } } : standard
 *   }
 * }
 */
export interface ActionMapper {
  /** `standard` is the default mapper's answer. A `Result` answers with no action; nothing means a page or a file. */
  getMapping(request: ActionRequest, standard: ActionMapping | undefined): ActionMapping | Result | undefined
  /** The encoded path that links and redirects use for an action, if not the usual one. */
  getUri?(mapping: ActionMapping): string | undefined
}

/** Asked, in turn with the others, when something is not mapped. Declare it as a `<bean type="UnknownHandler">`. */
export interface UnknownHandler {
  handleUnknownAction?(namespace: string, name: string): ActionMapping | Result | undefined
  /** Runs in the method's place, inside the action's interceptors. Nothing passes it to the next handler. */
  handleUnknownMethod?(action: object, method: string, context: ActionContext): Pending<Outcome>
  handleUnknownResult?(resultCode: string, context: ActionContext): Result | undefined
}

/** Told of every action. Declare it as a `<bean type="ActionEventListener">`. */
export interface ActionEventListener {
  /** After the action is made and before its first interceptor. */
  prepare?(action: object, context: ActionContext): void
  /** When the action's method throws: a result code takes the exception's place. */
  handleException?(exception: unknown, context: ActionContext): string | undefined
}

/** Told when the application starts and stops. Declare it as a `<bean type="DispatcherListener">`. */
export interface DispatcherListener {
  /** After the beans are ready and before the first request. `application` is the application scope. */
  dispatcherInitialized?(application: Map<string, unknown>): Pending<void>
  /** After the last request and before the beans are destroyed. */
  dispatcherDestroyed?(application: Map<string, unknown>): Pending<void>
}
