import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { validator } from 'hono/validator'
import {
  announce,
  etaView,
  greet,
  host,
  isForged,
  layerCount,
  page,
  parseGreeting,
  parseSignup,
  policyHeaders,
  workload,
} from './shared.js'

const app = new Hono<{ Variables: { layers: number } }>()
const policy = Object.entries(policyHeaders)

app.use(async (c, next) => {
  for (const [name, value] of policy) c.header(name, value)
  if (isForged(c.req.method, c.req.header('sec-fetch-site'))) return c.body(null, 403)
  await next()
})

const routes = {
  json() {
    const query = validator('query', (values, c) => parseGreeting(values) ?? c.body(null, 400))
    app.get('/greet', query, (c) => c.json(greet(c.req.valid('query'))))
  },

  async form() {
    const welcome = await etaView('welcome')
    const form = validator('form', (values, c) => parseSignup(values) ?? c.body(null, 400))
    app.post('/signup', form, (c) => c.html(welcome(c.req.valid('form'))))
  },

  interceptors() {
    for (let layer = 0; layer < layerCount; layer++) {
      app.use(async (c, next) => {
        c.set('layers', (c.get('layers') ?? 0) + 1)
        await next()
      })
    }
    app.get('/hello', (c) => c.json({ layers: c.get('layers') }))
  },

  list() {
    app.get('/list', (c) => c.json(page.orders))
  },

  async page() {
    const orders = await etaView('orders')
    app.get('/page', (c) => c.html(orders(page)))
  },
}

await routes[workload]()
const server = serve({ fetch: app.fetch, hostname: host, port: 0 }, () => announce(server))
