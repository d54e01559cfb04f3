import type { ActionContext } from '../core/action-context.js'
import type { Pending } from '../core/pending.js'

// biome-ignore lint/suspicious/noExplicitAny: containers accept a class only in this form
export type BeanClass<T> = new (...dependencies: any[]) => T

/**
 * Builds every class that the configuration names, in place of the generated wiring. Name it in `struts.objectFactory`.
 * @example
 * class AwilixFactory implements ObjectFactory {
 *   buildBean<T>(type: BeanClass<T>): T {
 *     return container.build(asClass(type))
 *   }
 * }
 */
export interface ObjectFactory {
  /**
   * Gives a new instance. `name` is the class's qualified name. There is no context for what is made at start, such as
   * an interceptor.
   */
  buildBean<T>(type: BeanClass<T>, name: string, context?: ActionContext): Pending<T>
  init?(): Pending<void>
  destroy?(): Pending<void>
}
