import { once } from 'node:events'
import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'

async function listening(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => new Promise((done) => server.close(done).closeAllConnections()),
  }
}

const ownCookie = 'host=1'

/** Each mounts an app under a prefix, beside a route `/own` and a cookie of the host's. With `parses`, it reads forms first. */
export const hosts = {
  'node:http': (app, prefix = '') => listening(prefix ? app.at(prefix).listener : app.listener),

  Express(app, prefix = '', parses = false) {
    const host = express()
    if (parses) host.use(express.urlencoded(), express.json())
    host.use((_request, response, next) => {
      response.append('set-cookie', ownCookie)
      next()
    })
    host.use(prefix || '/', app.middleware)
    host.all(`${prefix}/own`, (_request, response) => response.send('own'))
    return listening(host)
  },

  async Fastify(app, prefix = '', parses = false) {
    const host = Fastify()
    if (parses)
      host.addContentTypeParser('application/x-www-form-urlencoded', { parseAs: 'string' }, (_, body, done) =>
        done(null, body),
      )
    host.addHook('onRequest', async (_request, reply) => void reply.header('set-cookie', ownCookie))
    host.all(`${prefix}/own`, async () => 'own')
    await host.register(app.fastifyPlugin, { prefix })
    return { url: await host.listen({ port: 0, host: '127.0.0.1' }), close: () => host.close() }
  },

  Hono(app, prefix = '', parses = false) {
    const host = new Hono()
    const mounted = app.at(prefix)
    host.use(async (c, next) => {
      await next()
      c.header('set-cookie', ownCookie, { append: true })
    })
    host.all(`${prefix}/own`, (c) => c.text('own'))
    host.all(`${prefix}/*`, async (c) => {
      const isForm = parses && c.req.header('content-type')?.includes('urlencoded')
      return mounted.fetch(c.req.raw, { body: isForm ? await c.req.parseBody({ all: true }) : undefined })
    })
    return listening(getRequestListener(host.fetch, { overrideGlobalObjects: false }))
  },
}
