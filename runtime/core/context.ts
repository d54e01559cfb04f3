import type { Result } from '../actions/result.js'
import { missingFeature } from '../http/errors.js'
import type { Parameters } from '../http/parameters.js'
import type { Request } from '../http/request.js'
import type { Response } from '../http/response.js'
import type { Mapping } from '../routing/table.js'
import type { RequestSession } from '../session/definition.js'
import type { Locale, Texts } from '../text/definition.js'
import type { ActionContext, PreResultListener } from './action-context.js'
import type { Exchange } from './exchange.js'
import type { Logger } from './logger.js'

/** One run of one action. A chained or embedded action gets a context of its own, on the same exchange. */
export class Context implements ActionContext {
  response: Response
  method = ''
  action: object | undefined
  /** Pushed by the `modelDriven` interceptor. */
  model: unknown
  texts: Texts | undefined
  exception: unknown
  resultCode: string | undefined
  returnedResult: Result | undefined
  /** Whether the result has run, so that an interceptor's own code no longer picks one. */
  executed = false
  runsResult = true
  /** Chain results run even if others do not. */
  followsChains = false
  /** The action that this one chained or forwarded to. */
  next: Context | undefined
  /** Started by a forward, so the `chain` interceptor copies nothing. */
  isForward = false
  #parameters: Parameters | undefined
  #listeners: PreResultListener[] | undefined

  constructor(
    readonly exchange: Exchange,
    readonly mapping: Mapping,
    /** The run whose result, or view, started this one. */
    readonly previous?: Context,
  ) {
    this.response = previous ? previous.response : exchange.response
    if (previous) this.#parameters = previous.#parameters
  }

  get request(): Request {
    return this.exchange.request
  }

  get parameters(): Parameters {
    return this.#parameters ?? this.exchange.parameters
  }

  /** Gives this run, and those that it starts, parameters of their own. */
  set parameters(parameters: Parameters) {
    this.#parameters = parameters
  }

  get session(): RequestSession {
    const { exchange } = this
    const sessions = exchange.application.sessions ?? missingFeature('HTTP sessions', 'gusset.session.enabled')
    exchange.session ??= sessions.open(exchange)
    return exchange.session
  }

  get attributes(): Map<string, unknown> {
    return this.exchange.attributes
  }

  get application(): Map<string, unknown> {
    return this.exchange.application.attributes
  }

  get locale(): Locale {
    const { exchange } = this
    const resolve = exchange.application.definition.resolveLocale ?? missingFeature('locales', 'gusset.locale.enabled')
    exchange.locale ??= resolve(this)
    return exchange.locale
  }

  set locale(locale: Locale) {
    this.exchange.locale = locale
  }

  get namespace(): string {
    return this.mapping.namespace
  }

  get actionName(): string {
    return this.mapping.name
  }

  get requestId(): string {
    return this.exchange.requestId
  }

  get log(): Logger {
    return this.exchange.log
  }

  addPreResultListener(listener: PreResultListener): void {
    this.#listeners ??= []
    this.#listeners.push(listener)
  }

  /** Starts a chain on its new action. */
  begin<T extends object>(action: T, method: string): T {
    this.action = action
    this.method = method
    return action
  }

  /** The code whose result is to run, after the listeners have had their say; none if no result is to run. */
  beginResult(outcome: unknown, chainCodes?: readonly string[]): string | undefined {
    const code = typeof outcome === 'string' ? outcome : undefined
    this.resultCode = code
    if (this.#listeners) for (const listener of this.#listeners) listener(this, this.resultCode ?? 'none')
    const runs = this.runsResult || (this.followsChains && chainCodes?.includes(this.resultCode ?? ''))
    return runs ? this.resultCode : undefined
  }

  endResult(): string {
    this.executed = true
    return this.resultCode ?? 'none'
  }
}
