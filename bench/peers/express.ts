import express from 'express'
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

const app = express().disable('etag').disable('x-powered-by')

app.use((request, response, next) => {
  response.set(policyHeaders)
  if (isForged(request.method, request.headers['sec-fetch-site'])) response.sendStatus(403)
  else next()
})

const routes = {
  json() {
    app.get('/greet', (request, response) => {
      const query = parseGreeting(request.query)
      if (query) response.json(greet(query))
      else response.sendStatus(400)
    })
  },

  async form() {
    const welcome = await etaView('welcome')
    app.post('/signup', express.urlencoded(), (request, response) => {
      const form = parseSignup(request.body)
      if (form) response.send(welcome(form))
      else response.sendStatus(400)
    })
  },

  interceptors() {
    for (let layer = 0; layer < layerCount; layer++) {
      app.use(async (_request, { locals }, next) => {
        locals.layers = (locals.layers ?? 0) + 1
        next()
      })
    }
    app.get('/hello', (_request, response) => void response.json({ layers: response.locals.layers }))
  },

  list() {
    app.get('/list', (_request, response) => void response.json(page.orders))
  },

  async page() {
    const orders = await etaView('orders')
    app.get('/page', (_request, response) => void response.send(orders(page)))
  },
}

await routes[workload]()
const server = app.listen(0, host, () => announce(server))
