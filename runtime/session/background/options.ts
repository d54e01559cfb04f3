import type { StoredClass } from '../stored-form/classes.js'

/** What the build knows of one use of `execAndWait`. */
export interface BackgroundOptions {
  /** The milliseconds for which the first request waits before it shows the wait page. */
  readonly delay: number
  /** How many actions may run in the background of this process at once. */
  readonly limit: number
  readonly hasWaitResult: boolean
  readonly hasMessages: boolean
  /** The fields that belong to a process, such as the context and injected beans, and never go to another. */
  readonly ownFields: readonly string[]
  /** The classes that the action's exception mappings name. */
  readonly errorClasses?: readonly StoredClass[]
}
