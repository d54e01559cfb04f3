import type { onRequestHookHandler } from 'fastify'
import { isForged, policyHeaders } from './shared.js'

export const guard: onRequestHookHandler = (request, reply, done) => {
  reply.headers(policyHeaders)
  if (isForged(request.method, request.headers['sec-fetch-site'])) reply.code(403).send()
  else done()
}
