import type { ValidationAware } from '../actions/action-support.js'
import type { Application } from '../core/application.js'
import { handle, route } from '../core/handle.js'
import { runsFrom } from '../hosts/call.js'
import { exchangeFor, toResponse } from '../hosts/fetch.js'
import { findMapping, parseStem } from '../routing/mapper.js'
import type { Mapping } from '../routing/table.js'
import type { SessionData } from '../session/definition.js'
import { readSession, seedSession } from '../session/inspect.js'
import { type Entry, encodeCall, toForm } from '../typed/encode.js'
import type { CallArguments, RouteTable } from '../typed/routes.js'

type SessionValues = Partial<SessionData> & { readonly [key: string]: unknown }

export interface RunOptions {
  /** Default: `POST`. With `GET`, the params go in the query string. */
  readonly method?: string
  /** Fields sent as they are, whatever the action's types: a form token, or text that will not convert. */
  readonly form?: Readonly<Record<string, string | readonly string[]>>
  readonly files?: Readonly<Record<string, Blob | readonly Blob[]>>
  /** Put in the session first. */
  readonly session?: SessionValues
  /** Sent as Accept-Language. */
  readonly locale?: string
  readonly headers?: Readonly<Record<string, string>>
}

export interface TestResponse {
  readonly status: number
  readonly headers: Headers
  /** The rendered page. */
  readonly text: string
  readonly bytes: Uint8Array
  json(): unknown
  /** What was thrown, whether or not a mapping caught it. */
  readonly exception: unknown
  /** A copy of the session afterwards. */
  readonly session: SessionValues
}

export interface TestRun<Code, Action> extends TestResponse {
  /** None if an exception ended the run. */
  readonly code: Code | undefined
  readonly action: Action
  readonly fieldErrors: Readonly<Record<string, readonly string[]>>
  readonly actionErrors: readonly string[]
  readonly actionMessages: readonly string[]
}

/** One user, whose cookies and session are kept from call to call. */
export interface Visitor<Routes extends RouteTable<Routes>, Actions> {
  /** Runs a route through its whole stack and its result. It rejects if the action could not even be made. */
  run<Name extends keyof Routes & keyof Actions & string>(
    route: Name,
    ...rest: CallArguments<Routes[Name]['params'], RunOptions>
  ): Promise<TestRun<Routes[Name]['code'], Actions[Name]>>
  /** Requests a URL as a browser would, such as the `location` of a redirect. */
  request(url: string, init?: RequestInit): Promise<TestResponse>
}

const origin = 'http://localhost'

export function createVisitor<Routes extends RouteTable<Routes>, Actions>(
  application: Application,
): Visitor<Routes, Actions> {
  const { sessions, definition } = application
  const cookies = new Map<string, string>()
  const sessionId = (): string | undefined => sessions && cookies.get(sessions.settings.cookieName)

  async function send(url: string, init: RequestInit | undefined, mapping?: Mapping) {
    const request = new Request(new URL(url, origin), init)
    for (const [name, value] of cookies) request.headers.append('cookie', `${name}=${value}`)
    const exchange = await exchangeFor(application, request)
    await handle(exchange, mapping ?? route(exchange))
    const answer = await toResponse(exchange)
    for (const line of answer.headers.getSetCookie()) {
      const [, name = '', value = ''] = /^([^=]*)=([^;]*)/.exec(line) ?? []
      if (/;\s*max-age=0/i.test(line)) cookies.delete(name)
      else cookies.set(name, value)
    }

    const bytes = new Uint8Array(await answer.arrayBuffer())
    const charset = /charset=([\w-]+)/i.exec(answer.headers.get('content-type') ?? '')?.[1]
    const text = new TextDecoder(charset).decode(bytes)
    const id = sessionId()
    const response: TestResponse = {
      status: answer.status,
      headers: answer.headers,
      text,
      bytes,
      json: () => JSON.parse(text),
      exception: exchange.failure ?? runsFrom(exchange.context).findLast(({ exception }) => exception)?.exception,
      session: Object.fromEntries((sessions && id && (await readSession(sessions, id))) || []),
    }
    return { response, exchange }
  }

  async function run(name: string, params: object = {}, options: RunOptions = {}): Promise<TestRun<string, object>> {
    const { method = 'POST', locale, session } = options
    const { path, entries } = encodeCall(name, params)
    const mapping = findMapping(definition.table, parseStem(definition.table, decodeURIComponent(path)))
    if (!mapping) throw new Error(`There is no route ${name}.`)
    if (session && !sessions) throw new Error('A session was given, but nothing in the application uses one.')
    if (session && sessions)
      cookies.set(sessions.settings.cookieName, await seedSession(sessions, session, sessionId()))

    const extra = Object.entries({ ...options.form, ...options.files }).flatMap(([field, values]) =>
      [values].flat().map((value): Entry => [field, value as Entry[1]]),
    )
    const form = toForm([...entries, ...extra])
    const hasBody = !/^(GET|HEAD)$/i.test(method)
    if (!hasBody && form instanceof FormData) throw new TypeError(`${method} cannot carry a file.`)
    const headers = { ...(locale && { 'accept-language': locale }), ...options.headers }
    const url = `${definition.contextPath ?? ''}${path}${hasBody ? '' : `?${form}`}`
    const { response, exchange } = await send(url, { method, headers, body: hasBody ? form : null }, mapping)

    const { action, resultCode = 'none' } = exchange.context ?? {}
    if (!action) throw response.exception
    const { fieldErrors = [], actionErrors = [], actionMessages = [] } = action as Partial<ValidationAware>
    const code = exchange.failure === undefined || exchange.failure === exchange.refusal ? resultCode : undefined
    return { ...response, code, action, fieldErrors: Object.fromEntries(fieldErrors), actionErrors, actionMessages }
  }

  return {
    run: run as unknown as Visitor<Routes, Actions>['run'],
    request: async (url, init) => (await send(url, init)).response,
  }
}
