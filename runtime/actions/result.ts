import type { ActionContext } from '../core/action-context.js'
import type { Pending } from '../core/pending.js'

/**
 * Makes a response. Name the class in a `<result-type>`, and its public fields are set from `<param>`; or return an
 * instance from an action.
 * @example
 * class Teapot implements Result {
 *   execute(context: ActionContext) {
 *     context.response.statusCode = 418
 *   }
 * }
 */
export interface Result {
  execute(context: ActionContext, action: object): Pending<void>
}

/** What an action's method returns: a result code, a result, or nothing if it has made the response itself. */
// biome-ignore lint/suspicious/noConfusingVoidType: a method with no return statement has to fit
export type Outcome = string | Result | null | undefined | void
