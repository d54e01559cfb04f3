import type { BeanDefinition } from '../beans/definition.js'
import type { BindingDefinition } from '../binding/definition.js'
import type { SessionDefinition, Sessions } from '../session/definition.js'
import type { TextDefinition } from '../text/definition.js'
import type { Exchange } from './exchange.js'
import { jsonLogger, type Logger } from './logger.js'
import type { Pending } from './pending.js'

/** What the build hands to the runtime. A feature that the application does not use has no entry, and so no code. */
export interface ApplicationDefinition extends BeanDefinition, BindingDefinition, SessionDefinition, TextDefinition {}

export class Application {
  readonly attributes = new Map<string, unknown>()
  beans: unknown
  sessions: Sessions | undefined
  log: Logger = jsonLogger
  trustedProxies = 0
  readonly #stopSteps: (() => unknown)[] = []

  constructor(readonly definition: ApplicationDefinition) {}

  /** Runs at shutdown. The last one given runs first. */
  onStop(step: () => Pending<unknown>): void {
    this.#stopSteps.push(step)
  }

  logFault(exchange: Exchange, error: unknown): void {
    this.log.error({ path: exchange.path, err: error }, 'Request failed')
  }
}
