import type { Context } from '../../core/context.js'
import type { Pending } from '../../core/pending.js'
import type { Response } from '../../http/response.js'
import { randomSecret } from '../cookie.js'
import { backgroundContext, moveAction } from './context.js'
import type { BackgroundOptions } from './options.js'
import { type Snapshot, type StoredError, storeError, takeSnapshot } from './snapshot.js'

/** A job, as its session holds it. */
export interface Progress {
  readonly id: string
  /** While it is running: the time after which its process counts as lost, unless it has reported again. */
  readonly until?: number
  readonly resultCode?: string
  readonly response?: ResponseHead
  /** It returned a result object or wrote a body, which only its own process can answer with. */
  readonly needsProcess?: boolean
  readonly error?: StoredError
  /** What an exception mapping inside it has caught. */
  readonly caught?: StoredError
  readonly snapshot?: Snapshot
}

export type ResponseHead = Pick<Response, 'statusCode' | 'headers'>

export type Outcome = { readonly resultCode: string } | { readonly error: unknown }

const reportInterval = 1000
const lease = 30_000

/** What the work gives, or nothing once the time is up. */
export function within<T>(milliseconds: number, work: Promise<T>): Promise<T | undefined> {
  let timer: NodeJS.Timeout
  const timeUp = new Promise<undefined>((resolve) => {
    timer = setTimeout(resolve, milliseconds, undefined)
  })
  return Promise.race([work, timeUp]).finally(() => clearTimeout(timer))
}

/** One action in the background. It reports to the session, so that any process can answer for it. */
export class Job {
  readonly id = randomSecret()
  readonly context: Context
  outcome: Outcome | undefined
  /** It has ended, but could not say so in the session. */
  isUnreported = false
  readonly #starter: Context
  readonly #key: string
  readonly #options: BackgroundOptions

  constructor(starter: Context, key: string, options: BackgroundOptions) {
    this.context = backgroundContext(starter)
    this.#starter = starter
    this.#key = key
    this.#options = options
  }

  /** Writes its progress to the session. False if another request has changed that, or has started the action first. */
  publish(): Promise<boolean> {
    return this.context.session.swap(this.#key, [[this.#key, this.#progress()]])
  }

  /** Never rejects. */
  async run(work: (context: Context) => Pending<string>): Promise<void> {
    const { session } = this.context
    session.isIdFixed = true
    moveAction(this.#starter, this.context)
    const working = this.#work(work)
    while (!(await within(reportInterval, working))) await this.#report()
    this.outcome = await working
    session.isIdFixed = false
    this.isUnreported = !(await this.#report())
  }

  async #work(work: (context: Context) => Pending<string>): Promise<Outcome> {
    try {
      return { resultCode: await this.context.exchange.application.enter(this.context, work) }
    } catch (error) {
      // Logged now, since nobody may come back for it.
      this.context.exchange.log.warn({ err: error }, 'A background action failed')
      return { error }
    }
  }

  /** Also saves what the action has put in the session so far. */
  async #report(): Promise<boolean> {
    const { exchange } = this.context
    try {
      return await this.publish()
    } catch (error) {
      exchange.application.logFault(exchange, error)
      return false
    }
  }

  #progress(): Progress {
    const { id, context, outcome } = this
    const isShared = context.exchange.application.sessions?.store.isShared
    const common = isShared ? { id, snapshot: takeSnapshot(context, this.#options) } : { id }
    if (!outcome) return { ...common, until: Date.now() + lease }
    if ('error' in outcome) return { ...common, error: storeError(outcome.error, this.#options) }
    const { statusCode, headers, hasBody } = context.response
    const needsProcess = hasBody || context.returnedResult !== undefined
    const caught = context.exception === undefined ? undefined : storeError(context.exception, this.#options)
    return { ...common, ...outcome, caught, response: { statusCode, headers }, needsProcess }
  }
}
