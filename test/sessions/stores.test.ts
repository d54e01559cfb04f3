// One suite, run against every store.
import { deepStrictEqual } from 'node:assert'
import { setTimeout as sleep } from 'node:timers/promises'
import { assert, test } from '#test'
import { connectSessionStore } from '../../runtime/redis.js'
import { execAndWait } from '../../runtime/session/background/exec-and-wait.js'
import { readSession, seedSession } from '../../runtime/session/inspect.js'
import { MemoryStore } from '../../runtime/session/memory-store.js'
import { submitOnce } from '../../runtime/session/replay.js'
import { issueToken, renewToken, spendToken } from '../../runtime/session/tokens.js'
import { defaults, gate, startRuntime } from './runtime.js'
import { hasRedis, startRedis } from './servers.js'

class Cart {
  items = []
  get count() {
    return this.items.length
  }
}
const classes = [{ name: 'shop.Cart', prototype: Cart.prototype }]

const redis = hasRedis ? await startRedis() : undefined
const connections = []
test.after(async () => {
  for (const store of connections) store.close()
  await redis?.stop()
})

suite('memory', test, () => new MemoryStore())
suite('redis', test.needs('redis-server', hasRedis), async () => {
  connections.push(await connectSessionStore(`${redis.url}?prefix=${connections.length}:&timeout=20000`))
  return connections.at(-1)
})

function suite(kind, declare, createStore) {
  const check = (name, body, options = {}) =>
    declare(`${kind}: ${name}`, async () => {
      const store = await createStore()
      await body({ ...(await startRuntime(store, { classes, ...options })), store })
    })

  check('only a write starts a session', async ({ visit }) => {
    const idle = await visit(undefined, (session) => {
      session.delete('a')
      session.regenerate()
      session.clear()
      return [session.get('a'), session.id]
    })
    assert.equal([idle.cookie, idle.value], [undefined, [undefined, undefined]])
    const first = await visit(undefined, (session) => session.set('a', 1))
    assert.match(first.cookie, /^GSESSIONID=[0-9A-F]{40}; Path=\/; HttpOnly; SameSite=Lax$/)
    const second = await visit(first.id, (session) => [session.get('a'), session.id])
    assert.equal([second.cookie, second.value], [undefined, [1, first.id]])
  })

  check('the cookie follows HTTPS and the context path', async ({ visit }) => {
    const { cookie } = await visit('', (session) => session.create(), {
      contextPath: '/shop',
      socket: { encrypted: true },
    })
    assert.match(cookie, /; Path=\/shop; HttpOnly; Secure; SameSite=Lax$/)
  })

  check('an id that the client chose is never adopted', async ({ visit, read }) => {
    for (const chosen of ['A'.repeat(40), 'short', '*', '%zz']) {
      const { id } = await visit(chosen, (session) => session.set('a', 1))
      assert.match(id, /^[0-9A-F]{40}$/)
      assert.is.not(id, chosen)
      assert.equal(await read(chosen), {})
    }
  })

  check('a cookie whose name only ends alike is not ours', async ({ visit, start }) => {
    const id = await start({ a: 1 })
    const readWith = async (cookie) => (await visit('', (session) => session.get('a'), { headers: { cookie } })).value
    assert.is(await readWith(`XGSESSIONID=${id}`), undefined)
    assert.is(await readWith(`GSESSIONID2=x;GSESSIONID=${id}; b=c`), 1)
  })

  check('values keep their types, and keys may be any text', async ({ start, read }) => {
    const cart = Object.assign(new Cart(), { items: [{ at: new Date(5), price: 10n ** 30n }] })
    const values = { cart, '': new Map([[1, new Set(['x'])]]), created: null, '购物 车': '', ['__proto__']: 0 }
    const found = await read(await start(values))
    deepStrictEqual(found, values)
    assert.is(found.cart.count, 1)
  })

  check('an object changed in place is saved', async ({ visit, start, read }) => {
    const id = await start({ cart: new Cart() })
    await visit(id, (session) => session.get('cart').items.push('tea'))
    assert.equal((await read(id)).cart.items, ['tea'])
  })

  check('what an action wrote before it failed is saved', async ({ visit, read }) => {
    const { id, status } = await visit(undefined, (session) => {
      session.set('a', 1)
      throw new Error('Failed')
    })
    assert.equal([status, await read(id)], [500, { a: 1 }])
  })

  check('a value that cannot be stored is named, and the rest stays', async ({ visit, start, read, logged }) => {
    const id = await start({ cart: new Cart() })
    assert.is((await visit(id, (session) => session.set('user', { greet() {} }))).status, 500)
    assert.is((await visit(id, (session) => session.get('cart').items.push(new (class Gift {})()))).status, 500)
    assert.match(logged[0], 'cannot store user.greet, because it is a function')
    assert.match(logged[1], 'cannot store cart.items[0], because its class Gift is not declared')
    assert.equal((await read(id)).cart.items, [])
  })

  check('a value that cannot be read is absent, logged and kept', async ({ visit, start, read, store }) => {
    const id = await start({ cart: new Cart(), a: 1 })
    const other = await startRuntime(store)
    const { value } = await other.visit(id, (session) => [session.get('cart'), session.set('a', 2)])
    assert.is(value[0], undefined)
    assert.match(other.logged[0], 'It names the class shop.Cart')
    deepStrictEqual(await read(id), { cart: new Cart(), a: 2 })
    await visit(id, (session) => session.clear())
    assert.is((await store.load(id, defaults)).size, 0)
  })

  check("parallel requests keep each other's keys", async ({ visit, start, read }) => {
    const id = await start({ cart: new Cart(), gone: 1 })
    const [entered, release] = [gate(), gate()]
    const slow = visit(id, async (session) => {
      entered.open([session.get('cart'), session.get('gone')])
      await release.opened
      session.set('slow', 1)
    })
    await entered.opened
    await visit(id, (session) => [session.get('cart').items.push('tea'), session.delete('gone')])
    release.open()
    await slow
    const { cart, ...rest } = await read(id)
    assert.equal([cart.items, rest], [['tea'], { slow: 1 }])
  })

  check('regenerate keeps the values and ends the old id', async ({ visit, start, read }) => {
    const old = await start({ a: 1 })
    const { id } = await visit(old, (session) => [session.regenerate(), session.set('user', 'ann')])
    assert.equal([await read(id), await read(old)], [{ a: 1, user: 'ann' }, {}])
  })

  check('invalidate ends the session, and a later write starts another', async ({ visit, start, read }) => {
    const [first, second] = [await start({ a: 1 }), await start({ a: 1 })]
    assert.match((await visit(first, (session) => session.invalidate())).cookie, 'GSESSIONID=; Max-Age=0')
    const { id } = await visit(second, (session) => [session.invalidate(), session.set('b', 2)])
    assert.equal([await read(first), await read(second), await read(id)], [{}, {}, { b: 2 }])
  })

  check('a slow request does not undo a sign-out', async ({ visit, start, read, logged }) => {
    const id = await start({ user: 'ann' })
    const { cookie } = await visit(id, async (session) => {
      await visit(id, (other) => other.invalidate())
      session.set('user', 'ann')
    })
    assert.equal([cookie, await read(id)], [undefined, {}])
    assert.match(logged[0], 'The session ended during a request')
  })

  check('a write after the request has ended throws', async ({ visit }) => {
    const { value: session } = await visit(undefined, (session) => session)
    assert.throws(() => session.set('a', 1), 'once its request has ended')
  })

  check('a session that is too large is refused and stays as it was', async ({ visit, start, read }) => {
    const id = await start({ a: 1 })
    for (const also of [() => {}, (session) => session.regenerate()]) {
      const { status, body } = await visit(id, (session) => [also(session), session.set('b', '茶'.repeat(4000))])
      assert.is(status, 413)
      assert.match(body, 'gusset.limits.sessionSize')
      assert.equal(await read(id), { a: 1 })
    }
  })

  check(
    'a full store refuses new sessions until one ends',
    async ({ visit, start, read }) => {
      const [first, second] = [await start({ a: 1 }), await start({ a: 2 })]
      const refused = await visit(undefined, (session) => session.set('a', 3))
      assert.equal([refused.status, refused.cookie], [503, undefined])
      assert.match(refused.body, 'gusset.limits.sessionCount')
      const renamed = await visit(first, (session) => session.regenerate())
      await visit(renamed.id, (session) => session.invalidate())
      assert.equal([await read(await start({ a: 3 })), await read(second)], [{ a: 3 }, { a: 2 }])
    },
    { maxCount: 2 },
  )

  check('in a full store, only a session that never came back gives way', async ({ store }) => {
    const limits = { ...defaults, maxCount: 2, grace: 0 }
    await store.create('user', new Map(), limits)
    await store.load('user', limits)
    for (const id of ['crawler', 'newcomer']) await store.create(id, new Map(), limits)
    const found = await Promise.all(['user', 'crawler', 'newcomer'].map((id) => store.load(id, limits)))
    assert.equal(found.map(Boolean), [true, false, true])
  })

  check(
    'an idle session expires and makes room',
    async ({ start, read }) => {
      const id = await start({ a: 1 })
      await sleep(60)
      assert.ok(await start({ a: 2 }))
      assert.equal(await read(id), {})
    },
    { timeout: 20, maxCount: 1 },
  )

  check('a session can be seeded and read from outside', async ({ application: { sessions }, read }) => {
    const id = await seedSession(sessions, { at: new Date(1) })
    assert.is(await seedSession(sessions, { b: 2 }, id), id)
    assert.equal(await read(id), { at: new Date(1), b: 2 })
    assert.is((await readSession(sessions, id)).get('b'), 2)
  })

  async function form(visit) {
    const { id, value } = await visit(undefined, (_, context) => issueToken(context, 'token'))
    return { id, request: { query: `struts.token.name=token&token=${value}` } }
  }

  check('of many requests with one token, one spends it', async ({ visit }) => {
    const { id, request } = await form(visit)
    const everyone = gate()
    let waiting = 0
    const submit = async (_, context) => {
      if (++waiting === 20) everyone.open()
      await everyone.opened
      return spendToken(context)
    }
    const answers = await Promise.all(Array.from({ length: 20 }, () => visit(id, submit, request)))
    assert.equal(answers.map(({ value }) => value).sort(), [...Array(19).fill(false), true])
  })

  check('a token that was not checked is never renewed', async ({ visit, start, read }) => {
    const id = await start({ a: 1 })
    await visit(id, (_, context) => renewToken(context), { query: 'struts.token.name=token&token=PLANTED' })
    assert.equal(await read(id), { a: 1 })
  })

  check('a repeated submission waits for the first and gets its response', async ({ visit }) => {
    const { id, request } = await form(visit)
    let runs = 0
    const rest = async ({ response }) => {
      await sleep(30)
      response.setCookie('last', 'order')
      response.send(`order ${++runs} 茶`)
      return 'success'
    }
    const submit = () => visit(id, (_, context) => submitOnce(context, {}, rest), request)
    for (const { value, body, cookie } of [...(await Promise.all([submit(), submit(), submit()])), await submit()]) {
      assert.equal([value, body, cookie], ['success', 'order 1 茶', 'last=order; Path=/'])
    }
  })

  check(
    'a background action whose process is lost fails once, and is not run again',
    async ({ visit, start, read, logged }) => {
      const id = await start({ '__execWait//!': { id: 'elsewhere', until: Date.now() - 1 } })
      const { status } = await visit(id, (_, context) => execAndWait(context, {}, assert.unreachable, {}))
      assert.equal([status, await read(id)], [500, {}])
      assert.match(logged[0], 'lost with its process')
    },
  )

  check('a submission that failed is neither run again nor waited for', async ({ visit }) => {
    const { id, request } = await form(visit)
    const submit = () => visit(id, (_, context) => submitOnce(context, {}, () => Promise.reject(new Error())), request)
    assert.is((await submit()).status, 500)
    const { status, value } = await submit()
    assert.equal([status, value], [200, undefined])
  })
}
