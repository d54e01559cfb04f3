import type { IncomingHttpHeaders } from 'node:http'
import type { Readable } from 'node:stream'
import type { Exchange } from '../core/exchange.js'
import { parseCookies } from './cookies.js'
import { BadRequestError } from './errors.js'

/** The HTTP request, whichever host received it. */
export interface ActionRequest {
  readonly method: string
  /** As the client sees it. Its host comes from the client, so do not put it in a mail unchecked. */
  readonly url: URL
  /** Below the context path, as sent. */
  readonly path: string
  /** Without the `?`. */
  readonly query: string
  /** `''`, or where the application is mounted: `/shop`. */
  readonly contextPath: string
  /** With names in lower case. */
  readonly headers: IncomingHttpHeaders
  readonly cookies: ReadonlyMap<string, string>
  readonly isSecure: boolean
  readonly remoteAddress: string | undefined
  /** The raw body. A form, and JSON under the `json` interceptor, have been read from it already. */
  readonly body: Readable
  header(name: string): string | undefined
}

export class Request implements ActionRequest {
  readonly #exchange: Exchange
  #cookies: ReadonlyMap<string, string> | undefined

  constructor(exchange: Exchange) {
    this.#exchange = exchange
  }

  get method(): string {
    return this.#exchange.incoming.method ?? 'GET'
  }

  get path(): string {
    return this.#exchange.path
  }

  get query(): string {
    return this.#exchange.query
  }

  get contextPath(): string {
    return this.#exchange.contextPath
  }

  get headers(): IncomingHttpHeaders {
    return this.#exchange.incoming.headers
  }

  get body(): Readable {
    return this.#exchange.incoming
  }

  get url(): URL {
    const host = this.#forwarded('x-forwarded-host') ?? this.headers.host ?? 'localhost'
    const origin = `${this.isSecure ? 'https' : 'http'}://${host}`
    if (/[/\\@?#]/.test(host) || !URL.canParse(origin)) throw new BadRequestError(400, 'The Host header is malformed.')
    const url = new URL(origin)
    url.pathname = this.contextPath + this.path
    url.search = this.query
    return url
  }

  get cookies(): ReadonlyMap<string, string> {
    this.#cookies ??= parseCookies(this.headers.cookie)
    return this.#cookies
  }

  get isSecure(): boolean {
    const protocol = this.#forwarded('x-forwarded-proto')
    return protocol ? protocol.toLowerCase() === 'https' : this.#exchange.incoming.socket?.encrypted === true
  }

  get remoteAddress(): string | undefined {
    return this.#forwarded('x-forwarded-for') ?? this.#exchange.incoming.socket?.remoteAddress
  }

  header(name: string): string | undefined {
    const wanted = name.toLowerCase()
    const value = Object.entries(this.headers).find(([candidate]) => candidate === wanted)?.[1]
    return Array.isArray(value) ? value.join(', ') : value
  }

  /** Each proxy appends to the list, so only the last entries, one for each trusted proxy, are not the client's. */
  #forwarded(name: string): string | undefined {
    const { trustedProxies } = this.#exchange.application
    const entries = trustedProxies > 0 ? this.header(name)?.split(',') : undefined
    return entries?.at(-Math.min(trustedProxies, entries.length))?.trim()
  }
}
