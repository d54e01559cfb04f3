import type { Application } from '../core/application.js'
import type { Pending } from '../core/pending.js'

export interface BeanDefinition {
  /**
   * Called once, before the first request. Makes the long-lived objects, except those that a test replaces, and gives
   * what becomes `application.beans`. It leaves their destroy methods with `application.onStop`.
   */
  readonly createBeans?: (application: Application, replacements: ReadonlyMap<unknown, unknown>) => Pending<unknown>
}
