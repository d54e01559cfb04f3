import type { BeanDefinition } from '../beans/definition.js'
import type { BindingDefinition } from '../binding/definition.js'
import { BadRequestError, HttpError } from '../http/errors.js'
import type { Fallback } from '../migration/fallback.js'
import type { RoutingDefinition } from '../routing/definition.js'
import type { Mapping } from '../routing/table.js'
import type { SessionDefinition, Sessions } from '../session/definition.js'
import type { SessionStore } from '../session/store.js'
import type { TextDefinition } from '../text/definition.js'
import type { Context } from './context.js'
import type { Exchange } from './exchange.js'
import { jsonLogger, type Logger } from './logger.js'
import type { Pending } from './pending.js'

/** What the build hands to the runtime. A feature that the application does not use has no entry, and so no code. */
export interface ApplicationDefinition
  extends RoutingDefinition,
    BeanDefinition,
    BindingDefinition,
    SessionDefinition,
    TextDefinition {
  readonly contextPath?: string
  readonly logger?: Logger
  /** Makes a context the ambient one while its chain runs. */
  readonly enter?: <T>(context: Context, run: (context: Context) => T) => T
  /** Renders the application's own page for a failure. Gives false if it has none for this one. */
  readonly errorPage?: (exchange: Exchange, status: number) => Promise<boolean>
  /** Where a static file is, unless the options give a `webRoot`. */
  readonly locateFile?: (name: string) => string
  /** For the old server of an application that is being ported. */
  readonly createFallback?: () => Fallback | undefined
  /** Once the beans are ready. */
  readonly onStart?: (application: Application) => Promise<void>
  /** Seconds that a client has to send its headers, and its whole request. */
  readonly timeLimits?: { readonly header: number; readonly request: number }
}

export interface ApplicationOptions {
  readonly logger?: Logger
  /** The folder of static files, if it has moved since the build. */
  readonly webRoot?: string
  /** How many proxies in front may be believed about `X-Forwarded-*`. Default: `GUSSET_TRUSTED_PROXIES`, else 0. */
  readonly trustedProxies?: number
  /** Outlives the application, which does not close it. */
  readonly sessionStore?: SessionStore
}

/** What only Gusset's own hosts, the test dispatcher and the development server pass. */
export interface StartOptions extends ApplicationOptions {
  /** One of several, as in tests, and so not the one that `generated/app.ts` stands for. */
  readonly isPrivate?: boolean
  readonly replacements?: ReadonlyMap<unknown, unknown>
}

/** So that `generated/app.ts`, imported inside a server that is running, shares its beans. */
export const runningApplications = /* @__PURE__ */ new WeakMap<ApplicationDefinition, Application>()

const runDirectly = <T>(context: Context, run: (context: Context) => T): T => run(context)

export class Application {
  readonly attributes = new Map<string, unknown>()
  /** Mappings by the path as sent, so that a known URL costs one look-up. */
  readonly exactUrls = new Map<string, Mapping>()
  readonly log: Logger
  readonly trustedProxies: number
  readonly enter: <T>(context: Context, run: (context: Context) => T) => T
  readonly fallback: Fallback | undefined
  beans: unknown
  sessions: Sessions | undefined
  readonly #stopSteps: (() => unknown)[] = []

  constructor(
    readonly definition: ApplicationDefinition,
    readonly options: StartOptions = {},
  ) {
    this.log = options.logger ?? definition.logger ?? jsonLogger
    this.trustedProxies = options.trustedProxies ?? numberFromEnvironment('GUSSET_TRUSTED_PROXIES', 0)
    this.enter = definition.enter ?? runDirectly
    this.fallback = definition.createFallback?.()
  }

  /** If a step fails, what was started before it is stopped again. */
  async start(): Promise<this> {
    const { createSessions, createBeans, onStart } = this.definition
    try {
      const sessions = await createSessions?.(this)
      this.sessions = sessions
      this.onStop(() => sessions?.close())
      this.beans = await createBeans?.(this, this.options.replacements ?? new Map())
      if (!this.options.isPrivate) runningApplications.set(this.definition, this)
      await onStart?.(this)
    } catch (error) {
      await this.stop()
      throw error
    }
    return this
  }

  /** Runs at shutdown. The last one given runs first. */
  onStop(step: () => Pending<unknown>): void {
    this.#stopSteps.push(step)
  }

  /** Whether every step succeeded. One that fails is logged, and the others still run. */
  async stop(): Promise<boolean> {
    if (runningApplications.get(this.definition) === this) runningApplications.delete(this.definition)
    let isClean = true
    for (let step = this.#stopSteps.pop(); step; step = this.#stopSteps.pop()) {
      try {
        await step()
      } catch (err) {
        isClean = false
        this.log.error({ err }, 'A shutdown step failed')
      }
    }
    return isClean
  }

  logFault(exchange: Exchange, error: unknown): void {
    const fields = { method: exchange.incoming.method, path: exchange.contextPath + exchange.path }
    if (!(error instanceof HttpError)) exchange.log.error({ ...fields, err: error }, 'The request failed')
    else if (error.message) {
      const entry = { ...fields, status: error.status, err: error.cause }
      if (error.status < 500 || error instanceof BadRequestError) exchange.log.warn(entry, error.message)
      else exchange.log.error(entry, error.message)
    }
  }
}

export function numberFromEnvironment(name: string, fallback: number): number {
  const text = process.env[name]
  if (!text) return fallback
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text)
  throw new Error(`The environment variable ${name} has to be a number, but it is "${text}".`)
}
