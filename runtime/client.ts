import { encodeCall, toForm } from './typed/encode.js'
import type { CallArguments, RouteTable } from './typed/routes.js'
import { callExtension, callHeader, revive } from './typed/wire.js'

export interface CallSettings {
  /** Milliseconds until the call rejects with a `TimeoutError`. */
  readonly timeout?: number
  readonly signal?: AbortSignal
  readonly headers?: Readonly<Record<string, string>>
}

export interface ClientOptions extends Omit<CallSettings, 'signal'> {
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>
}

export interface Answer<Code, Data> {
  readonly code: Code
  /** What the action exposes. None if its method did not return, as when validation or an interceptor ended the call. */
  readonly data: Data | undefined
  readonly fieldErrors: Readonly<Record<string, readonly string[]>>
  readonly actionErrors: readonly string[]
  readonly actionMessages: readonly string[]
}

type RemoteTable<Routes> = RouteTable<Routes> & { readonly [Name in keyof Routes]: { readonly data: unknown } }

export interface Client<Routes extends RemoteTable<Routes>> {
  call<Name extends keyof Routes & string>(
    route: Name,
    ...rest: CallArguments<Routes[Name]['params'], CallSettings>
  ): Promise<Answer<Routes[Name]['code'], Routes[Name]['data']>>
}

/** The server answered, but not with the outcome of an action: 404 for one that has not opted in, 500 for an exception. */
export class RemoteError extends Error {
  override name = 'RemoteError'

  constructor(
    route: string,
    readonly status: number,
  ) {
    super(`The call of ${route} was answered with status ${status}.`)
  }
}

/**
 * Calls the actions marked `@Remote`. Outside a browser, each client keeps its own cookies.
 * @example
 * const shop = createClient<RemoteRoutes>('http://localhost:3000')
 * const { code, data } = await shop.call('/search', { query: 'tea' })
 */
export function createClient<Routes extends RemoteTable<Routes>>(
  baseUrl = '',
  options: ClientOptions = {},
): Client<Routes> {
  const cookies = new Map<string, string>()

  async function call(route: string, params: object = {}, settings: CallSettings = {}): Promise<unknown> {
    const { path, entries } = encodeCall(route, params)
    const { timeout = options.timeout, signal } = settings
    const headers: Record<string, string> = { ...options.headers, ...settings.headers, [callHeader]: '1' }
    if (cookies.size) headers.cookie = [...cookies.values(), ...(headers.cookie ? [headers.cookie] : [])].join('; ')

    // Not AbortSignal.any with AbortSignal.timeout: Node 20 may collect the timer before it fires.
    const controller = new AbortController()
    const abort = (): void => controller.abort(signal?.reason)
    const timer =
      timeout && setTimeout(() => controller.abort(new DOMException(`${route} timed out.`, 'TimeoutError')), timeout)
    signal?.throwIfAborted()
    signal?.addEventListener('abort', abort)
    try {
      const init = {
        method: 'POST',
        body: toForm(entries),
        headers,
        signal: controller.signal,
        redirect: 'manual',
      } as const
      const response = await (options.fetch ?? fetch)(baseUrl.replace(/\/$/, '') + path + callExtension, init)
      // A browser hides these, and keeps them itself.
      for (const line of response.headers.getSetCookie?.() ?? []) {
        const [, pair = '', name = ''] = /^(([^=;]*)=[^;]*)/.exec(line) ?? []
        if (/;\s*max-age=(0|-)/i.test(line)) cookies.delete(name)
        else cookies.set(name, pair)
      }
      const text = await response.text()
      if (!response.ok || !response.headers.has(callHeader)) throw new RemoteError(route, response.status)
      return JSON.parse(text, revive)
    } finally {
      clearTimeout(timer)
      signal?.removeEventListener('abort', abort)
    }
  }
  return { call } as Client<Routes>
}
