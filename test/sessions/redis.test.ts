import { Redis } from 'ioredis'
import { assert, test } from '#test'
import { until } from '#test/server'
import { connectSessionStore } from '../../runtime/redis.js'
import { peekSession } from '../../runtime/session/peek.js'
import { startRuntime } from './runtime.js'
import { freePort, hasRedis, startRedis } from './servers.js'

const withRedis = test.needs('redis-server', hasRedis)
const cleanUps = []
test.after(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp()
})

async function redisOn(...options) {
  const redis = await startRedis(...options)
  cleanUps.push(redis.stop)
  return redis
}

async function runtimeOn(url) {
  process.env.GUSSET_SESSION_URL = url
  const runtime = await startRuntime(undefined)
  cleanUps.push(() => runtime.application.stop())
  return runtime
}

async function assertOnlySessionsFail({ visit }, id) {
  const statusOf = async (...request) => (await visit(...request)).status
  assert.is(await statusOf(id, (session) => session.get('a')), 503)
  assert.is(await statusOf(undefined, (session) => session.set('a', 1)), 503)
  assert.is(await statusOf(id, (session) => session.invalidate()), 503)
  assert.is(await statusOf(id, () => {}), 200)
  assert.is(await statusOf(id, (_, context) => peekSession(context, 'a')), 200)
  assert.is(await statusOf(undefined, (session) => session.get('a')), 200)
}

withRedis('a session is a hash in the documented layout, and each use restarts its timeout', async () => {
  const { url } = await redisOn()
  const { start, read } = await runtimeOn(`${url}/2`)
  const client = new Redis(`${url}/2`)
  cleanUps.push(() => client.disconnect())
  const key = `gusset:session:${await start({ user: 'ann' })}`
  const { created, ...values } = await client.hgetall(key)
  assert.match(created, /^\d{13}$/)
  assert.equal(values, { '.user': '1:"ann"' })

  const id = 'AB'.repeat(20)
  await client.hset(`gusset:session:${id}`, { created: 1, later: 'x', '.at': '1:{"$date":"2020-01-01T00:00:00.000Z"}' })
  await client.expire(`gusset:session:${id}`, 600)
  assert.equal(await read(id), { at: new Date('2020-01-01') })
  assert.ok((await client.ttl(`gusset:session:${id}`)) > 600)
})

withRedis('while Redis is down only requests that use the session fail, and service returns', async () => {
  const redis = await redisOn()
  const runtime = await runtimeOn(redis.url)
  const id = await runtime.start({ a: 1 })
  await redis.stop()
  await assertOnlySessionsFail(runtime, id)
  await until(() => runtime.logged.some((line) => line.includes('cannot be reached')))
  await redisOn(redis.port)
  assert.equal(await runtime.read(await until(() => runtime.start({ a: 2 }))), { a: 2 })
  assert.ok(runtime.logged.some((line) => line.includes('is back')))
})

withRedis('a Redis that has gone silent is given up on, and nothing is lost when it wakes', async () => {
  const redis = await redisOn()
  const runtime = await runtimeOn(`${redis.url}?timeout=500`)
  const id = await until(() => runtime.start({ a: 1 }))
  redis.child.kill('SIGSTOP')
  await assertOnlySessionsFail(runtime, id)
  assert.ok(runtime.logged.some((line) => line.includes('there is no connection')))
  redis.child.kill('SIGCONT')
  assert.equal(await until(() => runtime.read(id)), { a: 1 })
})

withRedis('an application starts before its Redis does', async () => {
  const port = await freePort()
  const runtime = await runtimeOn(`redis://127.0.0.1:${port}`)
  await assertOnlySessionsFail(runtime, 'A'.repeat(40))
  await redisOn(port)
  assert.equal(await runtime.read(await until(() => runtime.start({ a: 1 }))), { a: 1 })
})

withRedis('a password is used, and a wrong one is reported without being logged', async () => {
  const { port } = await redisOn(undefined, '--requirepass', 'right@word')
  assert.ok(await (await runtimeOn(`redis://:right%40word@127.0.0.1:${port}`)).start({ a: 1 }))
  const refused = await runtimeOn(`redis://:mistyped@127.0.0.1:${port}`)
  assert.not.ok(await refused.start({ a: 1 }))
  assert.match(refused.logged.join(), 'WRONGPASS')
  assert.not.match(refused.logged.join(), 'mistyped')
})

test('a malformed URL is refused before any connection', async () => {
  for (const url of ['127.0.0.1:1', 'http://127.0.0.1:1', 'redis://', 'redis://127.0.0.1:1/sessions']) {
    await assert.rejects(connectSessionStore(url), 'must look like redis://')
  }
  await assert.rejects(connectSessionStore('redis://127.0.0.1:1?prefx=a'), 'but not "prefx"')
  await assert.rejects(connectSessionStore('redis://127.0.0.1:1?timeout=1s'), 'whole number of milliseconds')
})
