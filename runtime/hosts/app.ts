import type { IncomingMessage, ServerResponse } from 'node:http'
import {
  Application,
  type ApplicationDefinition,
  type ApplicationOptions,
  runningApplications,
} from '../core/application.js'
import type { Context } from '../core/context.js'
import { route } from '../core/handle.js'
import { jsonLogger } from '../core/logger.js'
import type { CallArguments, RouteTable } from '../typed/routes.js'
import { type CallOptions, type CallOutcome, callAction } from './call.js'
import { openExchange } from './exchange.js'
import { type FastifyPlugin, fastifyPlugin } from './fastify.js'
import { answerFetch, type FetchOptions } from './fetch.js'
import { answerIfMapped, below } from './mounted.js'
import { answer, answerRequest } from './node.js'

export interface Handlers {
  /** For `createServer` of `node:http`. It answers every request, with 404 if it has to. */
  readonly listener: (request: IncomingMessage, response: ServerResponse) => void
  /** For Express and Connect. It passes on what it does not map, with the body unread. */
  readonly middleware: (request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void) => void
  /** For Hono and other hosts of web-standard requests. */
  readonly fetch: (request: Request, options?: FetchOptions) => Promise<Response>
}

/** A built application. It starts on its first request or call, unless `start` came earlier. */
export interface App<Routes extends RouteTable<Routes>, Actions = Record<keyof Routes, object>> extends Handlers {
  /** For `fastify.register`, with or without a `prefix`. Closing Fastify stops the application. */
  readonly fastifyPlugin: FastifyPlugin
  /** The handlers for a host that leaves a prefix, such as `/shop`, on the URL. */
  readonly at: (prefix: string) => Handlers
  /** Runs an action in this process, through its whole stack. */
  readonly call: <Name extends keyof Routes & keyof Actions & string>(
    route: Name,
    ...rest: CallArguments<Routes[Name]['params'], CallOptions>
  ) => Promise<CallOutcome<Routes[Name]['code'], Actions[Name]>>
  /** Makes the beans and opens the session store. */
  readonly start: (options?: ApplicationOptions) => Promise<void>
  /** Runs the destroy methods. Wait for the host's requests first. */
  readonly stop: () => Promise<void>
}

/** For the test dispatcher, which starts applications of its own. */
export const definitions = /* @__PURE__ */ new WeakMap<object, () => ApplicationDefinition>()

/** The definition is asked for late, because an action may import the module that holds the app. */
export function createApp<Routes extends RouteTable<Routes>, Actions>(
  define: () => ApplicationDefinition,
): App<Routes, Actions> {
  let starting: Promise<Application> | undefined
  let ready: Application | undefined

  function start(options?: ApplicationOptions): Promise<Application> {
    const running = runningApplications.get(define())
    if (options && (starting || running))
      throw new Error('The application has started already, so it is too late for options.')
    if (running && !starting) return Promise.resolve(running)
    starting ??= new Application(define(), options).start().then(
      (application) => (ready = application),
      (error) => {
        starting = undefined
        throw error
      },
    )
    return starting
  }

  async function stop(): Promise<void> {
    const stopping = starting
    starting = undefined
    await (await stopping)?.stop()
    ready = undefined
  }

  function whenReady(use: (application: Application) => unknown, fail: (error: unknown) => void): void {
    if (ready) use(ready)
    else start().then(use, fail)
  }

  const handlersAt = (prefix: string): Handlers => ({
    listener: (request, response) =>
      whenReady(
        (application) => {
          if (!prefix) return answerRequest(application, request, response)
          const exchange = openExchange(application, request, below(prefix, request.url ?? '/'), prefix)
          return answer(exchange, route(exchange), response)
        },
        (err) => {
          ;(define().logger ?? jsonLogger).error({ err }, 'The application could not start')
          response.writeHead(503).end()
        },
      ),
    middleware: (request, response, next) =>
      whenReady((application) => answerIfMapped(application, request, response, prefix) || next(), next),
    fetch: async (request, options) => answerFetch(ready ?? (await start()), request, prefix, options ?? undefined),
  })

  const call = async (name: string, params: object = {}, options: CallOptions = {}): Promise<CallOutcome> => {
    const outer = options.context as Context | undefined
    // A start listener may call an action, before `start` has settled.
    const application = outer?.exchange.application ?? runningApplications.get(define()) ?? (await start())
    return callAction(application, name, params, options)
  }

  const app: App<Routes, Actions> = {
    ...handlersAt(''),
    fastifyPlugin: fastifyPlugin(start, stop),
    at: (prefix) => handlersAt(`/${prefix}`.replace(/\/+/g, '/').replace(/\/$/, '')),
    call: call as unknown as App<Routes, Actions>['call'],
    start: async (options) => void (await start(options)),
    stop,
  }
  definitions.set(app, define)
  return app
}
