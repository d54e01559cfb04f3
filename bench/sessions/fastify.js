import cookie from '@fastify/cookie'
import session from '@fastify/session'
import Fastify from 'fastify'

const app = Fastify()
await app.register(cookie)
// Not rolling, so that it sends no more cookies than Gusset does.
await app.register(session, { secret: 'x'.repeat(32), rolling: false, cookie: { secure: false } })
app.get('/visit.action', (request, reply) => {
  const visitor = request.session.get('visitor') ?? { name: 'Ann', roles: ['buyer'], visits: 0 }
  visitor.visits++
  request.session.set('visitor', visitor)
  reply.send({ visits: visitor.visits })
})
console.log(`Listening on ${await app.listen({ host: '127.0.0.1', port: 0 })}`)
