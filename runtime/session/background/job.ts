import { Context } from '../../core/context.js'
import type { Pending } from '../../core/pending.js'
import { Response } from '../../http/response.js'
import { randomSecret } from '../cookie.js'
import type { BackgroundOptions } from './options.js'
import { type Snapshot, type StoredError, storeError, takeSnapshot } from './snapshot.js'

/** A job, as its session holds it. */
export interface Progress {
  readonly id: string
  /** While it is running: the time after which its process counts as lost, unless it has reported again. */
  readonly until?: number
  readonly resultCode?: string
  readonly error?: StoredError
  readonly snapshot?: Snapshot
}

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
  readonly #key: string
  readonly #options: BackgroundOptions

  constructor(starter: Context, key: string, options: BackgroundOptions) {
    const context = new Context(starter.exchange, starter.mapping, starter.previous)
    context.begin(starter.action as object, starter.method)
    context.parameters = starter.parameters
    context.model = starter.model
    context.texts = starter.texts
    context.response = new Response()
    context.runsResult = false
    this.context = context
    this.#key = key
    this.#options = options
  }

  /** False if another request has started the same action first. */
  claim(): Promise<boolean> {
    return this.context.session.swap(this.#key, [[this.#key, this.#progress()]])
  }

  /** Never rejects. */
  async run(work: (context: Context) => Pending<string>): Promise<void> {
    const { session } = this.context
    session.isIdFixed = true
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
      return await this.claim()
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
    return 'error' in outcome
      ? { ...common, error: storeError(outcome.error, this.#options) }
      : { ...common, ...outcome }
  }
}
