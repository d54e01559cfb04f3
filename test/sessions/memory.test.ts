import { assert, test } from '#test'
import { MemoryStore } from '../../runtime/session/memory-store.js'
import { defaults, startRuntime } from './runtime.js'

const limits = { ...defaults, timeout: 100, maxMemory: 100, grace: 50 }
const holding = (length) => new Map([['k', 'x'.repeat(length - 1)]])

test('reading and writing a session makes no promise', async () => {
  const { visit, start } = await startRuntime(new MemoryStore())
  const id = await start({ count: 1 })
  assert.is((await visit(id, (session) => session.set('count', session.get('count') + 1))).isSynchronous, true)
})

test('each use restarts the timeout', () => {
  let now = 0
  const store = new MemoryStore(() => now)
  for (const id of ['used', 'idle']) store.create(id, holding(1), limits)
  for (now of [99, 198]) assert.ok(store.load('used', limits))
  assert.equal(
    store.dump().map(([id]) => id),
    ['used'],
  )
  now = 298
  assert.is(store.load('used', limits), undefined)
})

test('all sessions together stay within the limit on memory', () => {
  let now = 0
  const store = new MemoryStore(() => now)
  store.create('crawler', holding(60), limits)
  store.create('user', holding(30), limits)
  assert.throws(() => store.create('new', holding(11), limits), 'gusset.limits.sessionMemory')
  assert.throws(() => store.update('user', holding(41), limits), 'gusset.limits.sessionMemory')
  now = 50
  assert.is(store.update('user', holding(100), limits), true)
  assert.is(store.load('crawler', limits), undefined)
})

test('a dump carries sessions to another store', async () => {
  const [first, second] = [new MemoryStore(), new MemoryStore()]
  const id = await (await startRuntime(first)).start({ at: new Date(1) })
  second.restore(JSON.parse(JSON.stringify(first.dump())))
  assert.equal(await (await startRuntime(second)).read(id), { at: new Date(1) })
})
