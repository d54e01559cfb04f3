import Fastify from 'fastify'
import { guard } from './fastify-guard.js'
import { announce, etaView, greet, host, layerCount, page, workload } from './shared.js'

const app = Fastify().addHook('onRequest', guard)

const integer = { type: 'integer' }
const string = { type: 'string' }
const object = (properties: object) => ({ type: 'object', properties, required: Object.keys(properties) })

const routes = {
  json() {
    const schema = {
      querystring: object({ id: integer, name: string }),
      response: { 200: object({ id: integer, name: string, greeting: string }) },
    }
    app.get('/greet', { schema }, (request, reply) => void reply.send(greet(request.query)))
  },

  async form() {
    await app.register(import('@fastify/formbody'))
    const welcome = await etaView('welcome')
    const body = object({
      name: { ...string, minLength: 1, maxLength: 40 },
      email: { ...string, format: 'email' },
      age: { ...integer, minimum: 18, maximum: 120 },
      city: { ...string, minLength: 1 },
      zip: { ...string, pattern: '^[0-9]{5}$' },
    })
    app.post('/signup', { schema: { body } }, (request, reply) => {
      reply.type('text/html; charset=utf-8').send(welcome(request.body))
    })
  },

  interceptors() {
    app.decorateRequest('layers', 0)
    for (let layer = 0; layer < layerCount; layer++) app.addHook('preHandler', async (request) => void request.layers++)
    const schema = { response: { 200: object({ layers: integer }) } }
    app.get('/hello', { schema }, (request, reply) => void reply.send({ layers: request.layers }))
  },

  async session() {
    await app.register(import('@fastify/cookie'))
    await app.register(import('@fastify/session'), {
      secret: 'x'.repeat(32),
      rolling: false,
      cookie: { secure: false },
    })
    app.get('/visit', { schema: { response: { 200: object({ visits: integer }) } } }, ({ session }, reply) => {
      const visitor = session.get('visitor') ?? { name: 'Ann', roles: ['buyer'], visits: 0 }
      visitor.visits++
      session.set('visitor', visitor)
      reply.send({ visits: visitor.visits })
    })
  },

  list() {
    const paid = { type: 'boolean' }
    const items = object({ id: integer, customer: string, email: string, note: string, items: integer, paid })
    const schema = { response: { 200: { type: 'array', items } } }
    app.get('/list', { schema }, (_request, reply) => void reply.send(page.orders))
  },

  async page() {
    const orders = await etaView('orders')
    app.get('/page', (_request, reply) => void reply.type('text/html; charset=utf-8').send(orders(page)))
  },
}

await routes[workload]()
await app.listen({ host, port: 0 })
announce(app.server)
