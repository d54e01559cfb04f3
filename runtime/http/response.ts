import { validateHeaderName, validateHeaderValue } from 'node:http'
import type { Readable } from 'node:stream'
import { type CookieOptions, formatCookie } from './cookies.js'

export type Body = string | Uint8Array | Readable

/** The response being put together. Nothing is sent until the interceptors have unwound and the session is saved. */
export interface ActionResponse {
  statusCode: number
  /** Whether something has given it a body. */
  readonly hasBody: boolean
  getHeader(name: string): string | undefined
  /** Throws if the name or the value could split the header. */
  setHeader(name: string, value: string | number | readonly string[]): void
  appendHeader(name: string, value: string): void
  removeHeader(name: string): void
  /** Its path is `/` unless the options say otherwise. */
  setCookie(name: string, value: string, options?: CookieOptions): void
  /** Adds to the body in memory. For a large or endless body, `send` a stream. */
  write(chunk: string | Uint8Array): void
  end(chunk?: string | Uint8Array): void
  /** Replaces the body. */
  send(body: Body, contentType?: string): void
  redirect(location: string, statusCode?: number): void
}

export class Response implements ActionResponse {
  statusCode = 200
  /** Lower-case names and their values in turn, as `writeHead` takes them. */
  headers: string[] = []
  #body: Body | undefined
  #chunks: Uint8Array[] | undefined

  get hasBody(): boolean {
    return this.#body !== undefined || this.#chunks !== undefined
  }

  get body(): Body | undefined {
    return this.#chunks ? Buffer.concat(this.#chunks) : this.#body
  }

  getHeader(name: string): string | undefined {
    const index = this.#indexOf(name.toLowerCase())
    return index < 0 ? undefined : this.headers[index + 1]
  }

  setHeader(name: string, value: string | number | readonly string[]): void {
    this.removeHeader(name)
    if (typeof value !== 'object') this.appendHeader(name, String(value))
    else for (const item of value) this.appendHeader(name, item)
  }

  appendHeader(name: string, value: string): void {
    validateHeaderName(name)
    validateHeaderValue(name, value)
    this.headers.push(name.toLowerCase(), value)
  }

  removeHeader(name: string): void {
    const wanted = name.toLowerCase()
    for (let index = this.#indexOf(wanted); index >= 0; index = this.#indexOf(wanted)) this.headers.splice(index, 2)
  }

  /** For a list that the build has checked, in the form of `headers`. */
  presetHeaders(list: readonly string[]): void {
    if (this.headers.length === 0) this.headers = list.slice()
    else
      for (let index = 0; index < list.length; index += 2) this.#put(list[index] as string, list[index + 1] as string)
  }

  setCookie(name: string, value: string, options?: CookieOptions): void {
    this.appendHeader('set-cookie', formatCookie(name, value, options))
  }

  write(chunk: string | Uint8Array): void {
    const body = this.#body
    if (isStream(body)) throw new Error('The response is a stream already, so nothing can be written to it.')
    if (typeof chunk === 'string' && !this.#chunks && typeof body !== 'object') {
      this.#body = (body ?? '') + chunk
      return
    }
    this.#chunks ??= [Buffer.from(body ?? '')]
    this.#chunks.push(Buffer.from(chunk))
    this.#body = undefined
  }

  end(chunk: string | Uint8Array = ''): void {
    this.write(chunk)
  }

  send(body: Body, contentType?: string): void {
    if (contentType !== undefined) this.setHeader('content-type', contentType)
    this.#replaceBody(body)
  }

  /** `send`, for a content type that the build has checked. */
  render(body: Body, contentType: string): void {
    this.#put('content-type', contentType)
    this.#replaceBody(body)
  }

  redirect(location: string, statusCode = 302): void {
    this.statusCode = statusCode
    this.setHeader('location', location.replace(/[^\x21-\x7e]+/g, percentEncode))
    this.#replaceBody('')
  }

  /** Sets the true length of a body that is in memory, whatever was declared. */
  measure(length: number | undefined): void {
    if (length === undefined) this.removeHeader('content-length')
    else this.#put('content-length', `${length}`)
  }

  /** Drops the answer so far, for an error page to take its place. Cookies and security policies stay. */
  clear(): void {
    this.#replaceBody(undefined)
    for (const name of representationHeaders) this.removeHeader(name)
  }

  #replaceBody(body: Body | undefined): void {
    if (isStream(this.#body) && this.#body !== body) this.#body.destroy()
    // A stream can fail while the interceptors unwind, before any host listens to it.
    if (isStream(body)) body.on('error', () => {})
    this.#body = body
    this.#chunks = undefined
  }

  #put(name: string, value: string): void {
    const index = this.#indexOf(name)
    if (index < 0) this.headers.push(name, value)
    else this.headers[index + 1] = value
  }

  #indexOf(name: string): number {
    for (let index = 0; index < this.headers.length; index += 2) if (this.headers[index] === name) return index
    return -1
  }
}

const representationHeaders = [
  'cache-control',
  'content-disposition',
  'content-encoding',
  'content-length',
  'content-range',
  'content-type',
  'etag',
  'expires',
  'last-modified',
  'location',
]

export function isStream(body: Body | undefined): body is Readable {
  return typeof body === 'object' && !(body instanceof Uint8Array)
}

/** Unlike `encodeURIComponent`, it cannot throw on half a surrogate pair. */
export function percentEncode(text: string): string {
  return Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&')
}
