import { parseQuery } from '../binding/query.js'
import type { HttpError } from '../http/errors.js'
import type { Incoming } from '../http/incoming.js'
import type { Parameters } from '../http/parameters.js'
import { Request } from '../http/request.js'
import { Response } from '../http/response.js'
import type { RequestSession } from '../session/definition.js'
import type { Locale, LocaleRules } from '../text/definition.js'
import type { Application } from './application.js'
import type { Context } from './context.js'
import { type Logger, withFields } from './logger.js'
import type { Pending } from './pending.js'
import type { FilledSlot } from './slot.js'
import { requestEnded, traceOf } from './tracing.js'

/** One request and its response, shared by every action that takes part. Its parts are made on first use. */
export class Exchange {
  readonly response = new Response()
  /** What the host made of the body, if it has read the stream. */
  parsedBody: unknown
  /** The same as bytes, if the host has kept it whole. */
  bufferedBody: Buffer | undefined
  /** Adds it to the parameters, if the host has made data of it. */
  addParsedForm: (() => void) | undefined
  /** If another framework has had the response before us: writes our head beside what that has set. */
  mergeHead: (() => void) | undefined
  /** A typed call, whose numbers and dates follow no locale. */
  isFromProgram = false
  session: RequestSession | undefined
  locale: Locale | undefined
  /** Set by the `i18n` interceptor. */
  localeRules: LocaleRules | undefined
  /** The first action's, or the page's. */
  context: Context | undefined
  /** An error page that a result asked for. */
  refusal: HttpError | undefined
  /** What the error page is for. */
  failure: unknown
  /** Set when the clean-up is over. */
  isClosed = false
  slots: FilledSlot | undefined
  #request: Request | undefined
  #requestId: string | undefined
  #parameters: Parameters | undefined
  #attributes: Map<string, unknown> | undefined
  #cleanUps: (() => Pending<void>)[] | undefined

  constructor(
    readonly application: Application,
    readonly incoming: Incoming,
    readonly contextPath: string,
    /** Below the context path, as sent. */
    readonly path: string,
    readonly query: string,
  ) {}

  get request(): Request {
    this.#request ??= new Request(this)
    return this.#request
  }

  get parameters(): Parameters {
    this.#parameters ??= parseQuery(this)
    return this.#parameters
  }

  set parameters(parameters: Parameters) {
    this.#parameters = parameters
  }

  get attributes(): Map<string, unknown> {
    this.#attributes ??= new Map()
    return this.#attributes
  }

  get requestId(): string {
    if (this.#requestId) return this.#requestId
    const given = this.application.trustedProxies > 0 ? this.request.header('x-request-id') : undefined
    this.#requestId = given && /^[\w.:=-]{1,128}$/.test(given) ? given : crypto.randomUUID()
    return this.#requestId
  }

  get log(): Logger {
    return withFields(this.application.log, { requestId: this.requestId })
  }

  /** Runs once the response has been sent, or the client has gone. The last one given runs first. */
  defer(cleanUp: () => Pending<void>): void {
    this.#cleanUps ??= []
    this.#cleanUps.push(cleanUp)
  }

  /** Every host calls this at the end. It never rejects. */
  close(): Pending<void> {
    if (requestEnded.hasSubscribers) requestEnded.publish(traceOf(this))
    if (this.#cleanUps) return this.#cleanUp(this.#cleanUps)
    this.isClosed = true
  }

  async #cleanUp(cleanUps: (() => Pending<void>)[]): Promise<void> {
    for (let cleanUp = cleanUps.pop(); cleanUp; cleanUp = cleanUps.pop()) {
      try {
        await cleanUp()
      } catch (error) {
        this.application.logFault(this, error)
      }
    }
    this.isClosed = true
  }
}
