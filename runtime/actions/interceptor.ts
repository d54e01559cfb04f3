import type { ActionInvocation } from '../core/invocation.js'
import type { Pending } from '../core/pending.js'

/**
 * Code around an action. One instance serves every request, and its public fields are set from `<param>`.
 * @example
 * class SignedIn implements Interceptor {
 *   intercept(invocation: ActionInvocation) {
 *     return invocation.context.session.has('user') ? invocation.invoke() : 'login'
 *   }
 * }
 */
export interface Interceptor {
  /** Gives what `invoke()` gave, or a result code of its own to answer without the action. */
  intercept(invocation: ActionInvocation): Pending<string>
  init?(): Pending<void>
  destroy?(): Pending<void>
}

export abstract class AbstractInterceptor implements Interceptor {
  abstract intercept(invocation: ActionInvocation): Pending<string>
}

/** Takes the params `excludeMethods` and `includeMethods`. The build leaves it out of the chains that they rule out. */
export abstract class MethodFilterInterceptor implements Interceptor {
  intercept(invocation: ActionInvocation): Pending<string> {
    return this.doIntercept(invocation)
  }

  protected abstract doIntercept(invocation: ActionInvocation): Pending<string>
}

/**
 * Declares that `${...}` in an interceptor's params is to be read from the action. Where a param has one, each request
 * gets an instance of its own.
 */
// biome-ignore lint/suspicious/noEmptyInterface: only the generator looks for it
export interface WithLazyParams {}
