import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Application } from '../core/application.js'
import { answerIfMapped } from './mounted.js'

interface Reply {
  readonly raw: ServerResponse
  getHeaders(): Record<string, string | number | readonly string[] | undefined>
  hijack(): unknown
  callNotFound(): void
}

type Handler = (request: { readonly raw: IncomingMessage }, reply: Reply) => void

/** As much of Fastify as the plugin needs, so that Gusset does not depend on it. */
interface Instance {
  readonly prefix: string
  removeAllContentTypeParsers(): void
  addContentTypeParser(
    type: string,
    parser: (request: unknown, body: unknown, done: (error: null) => void) => void,
  ): void
  all(path: string, handler: Handler): unknown
  addHook(name: 'onClose', hook: () => Promise<unknown>): unknown
}

export type FastifyPlugin = (instance: { readonly prefix: string }) => Promise<void>

export function fastifyPlugin(start: () => Promise<Application>, stop: () => Promise<void>): FastifyPlugin {
  return async (given) => {
    const fastify = given as Instance
    const application = await start()
    // Only inside this plugin: bodies stay on the stream, so that uploads are streamed and our limits hold.
    fastify.removeAllContentTypeParsers()
    fastify.addContentTypeParser('*', (_request, _body, done) => done(null))

    const prefix = fastify.prefix.replace(/\/$/, '')
    const handler: Handler = (request, reply) => {
      const claim = (): void => {
        reply.hijack()
        for (const [name, value] of Object.entries(reply.getHeaders()))
          if (value !== undefined) reply.raw.setHeader(name, value)
      }
      if (!answerIfMapped(application, request.raw, reply.raw, prefix, claim)) reply.callNotFound()
    }
    fastify.all('/*', handler)
    if (prefix) fastify.all('', handler)
    fastify.addHook('onClose', stop)
  }
}
