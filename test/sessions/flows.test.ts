// The same flows on one process with sessions in memory, and on two that share Redis and take turns.
import { join } from 'node:path'
import { assert, test } from '#test'
import { createProject } from '#test/project'
import { startServer, until } from '#test/server'
import { hasNginx, hasRedis, startNginx, startRedis } from './servers.js'
import { browser, shop } from './shop.js'

const project = createProject(shop, { packages: ['ioredis'] })
const running = []
const urls = { memory: [], redis: [] }
let sharing: object

async function start(env = {}) {
  running.unshift(await startServer(join(project.dir, 'dist/server.js'), env))
  return running[0]
}

test.before(async () => {
  await project.build()
  const { url } = await start()
  urls.memory = [url, url]
  if (!hasRedis) return
  running.unshift(await startRedis())
  sharing = { GUSSET_SESSION_URL: `${running[0].url}?timeout=20000` }
  urls.redis = [(await start(sharing)).url, (await start(sharing)).url]
})
test.after(async () => {
  for (const server of running) await server.stop()
})

test('the application has no diagnostic, and its generated code passes tsc', async () => {
  assert.equal(await project.diagnostics(), [])
  assert.is(await project.typecheck(), '')
})

const used = /^messages !The form has already been processed/

/** The first page that is not the wait page. */
async function outcome(user, path, url?) {
  let text: string
  await until(async () => {
    text = await user.get(path, url)
    return !/^wait|Please wait/.test(text)
  })
  return text
}

for (const [kind, declare] of [
  ['memory', test],
  ['redis', test.needs('redis-server', hasRedis)],
]) {
  const flow = (name, body) => declare(`${kind}: ${name}`, () => body(browser(...urls[kind]), ...urls[kind]))
  const pages = async (user, ...paths) => {
    const texts = []
    for (const path of paths) texts.push(await user.get(path))
    return texts
  }

  flow('a cart of class instances is changed in place, and survives signing in', async (user) => {
    assert.is(await user.get('add?name=tea'), 'teatrue0 5')
    const before = user.cookie
    await user.get('signIn')
    assert.is.not(user.cookie, before)
    assert.equal(await pages(user, 'add?name=jam', 'add?name=jam'), ['teatrue0,jamtrue0 10', 'teatrue0,jamtrue0 15'])
  })

  flow('createSession starts a session, and clearSession empties it', async (user) => {
    await pages(user, 'plain', 'keys', 'inbox', 'order')
    assert.is(user.cookie, '')
    await user.get('create')
    const { cookie } = user
    assert.equal(await pages(user, 'add', 'keys', 'clear', 'keys'), ['true0 5', 'cart', '', ''])
    assert.ok(cookie && user.cookie === cookie)
  })

  flow('cookieProvider sends the cookies, encoded', async (user) => {
    assert.equal((await user.request('cookies')).headers.getSetCookie(), ['theme=a%20b%3Bc; Max-Age=60; Path=/'])
  })

  flow('token lets one of many parallel submissions through', async (user) => {
    const token = await user.token()
    const answers = await Promise.all(Array.from({ length: 10 }, () => user.get(`order?name=a&${token}`)))
    assert.equal(
      answers.filter((text) => !used.test(text)),
      ['order 1 a'],
    )
    assert.is(await user.get('unguarded?name=b'), 'order 2 b')
  })

  flow('tokenSession gives every parallel submission the same page', async (user) => {
    const token = await user.token()
    const answers = await Promise.all(Array.from({ length: 10 }, (_, n) => user.get(`orderOnce?name=${n}&${token}`)))
    assert.match(answers[0], /^order 1 \d$/)
    assert.is(new Set(answers).size, 1)
    assert.is(await user.get(`orderOnce?${token}0`), 'messages')
  })

  flow('store carries messages over a redirect, or when asked', async (user) => {
    assert.equal(await pages(user, 'save', 'inbox', 'inbox'), ['', 'messages Saved', 'messages'])
    assert.equal(await pages(user, 'saveIfAsked?mode=store', 'inbox'), ['saved', 'messages Saved'])
    for (const path of ['saveHere', 'saveIfAsked', 'saveNever?operationMode=STORE']) {
      assert.equal(await pages(user, path, 'inbox'), ['saved', 'messages'])
    }
  })

  flow('a scoped model collects what each step binds', async (user) => {
    assert.equal(await pages(user, 'wizard?name=Ann', 'wizard?city=Oslo'), ['Ann  shop.Draft', 'Ann Oslo shop.Draft'])
  })

  flow('scope keeps properties from start to end', async (user, first) => {
    assert.equal(await pages(user, 'tally', 'tally', 'tally?session.reset'), ['1 x', '2 xx', '1 x'])
    assert.equal(await pages(user, 'tallyStart', 'tallyEnd', 'tallyEnd'), ['1 x', '2 x', '1 x'])
    assert.equal(await pages(user, 'tallyOwn', 'tallyOwn', 'tallyOwn?again'), ['1 x', '2 x', '1 x'])
    assert.equal([await user.get('tallyAll', first), await browser(first).get('tallyAll')], ['1 x', '2 x'])
  })

  flow('scope writes nothing if an outer interceptor ends the chain', async (user) => {
    await pages(user, 'tally', 'tallyGuarded')
    assert.is(await user.get('tally'), '2 xx')
  })

  flow("execAndWait shows the first request's action wherever it is asked", async (user, first, second) => {
    assert.is(await user.get('report?name=a', first), 'wait a started')
    await until(async () => (await user.get('report?name=b', second)) === 'wait a started')
    await user.get('open?name=a', first)
    assert.is(await outcome(user, 'report?name=b', second), 'report a Oslo Ready a')
    assert.is(await user.get('keys'), 'reported')
  })

  flow('execAndWait starts once for parallel requests', async (user, first, second) => {
    await user.get('create')
    const answers = await Promise.all([1, 2].map((n) => user.get(`report?name=p${n}`)))
    assert.ok(answers.every((text) => text.startsWith('wait')))
    const opened = [await user.get('open?name=p1', second), await user.get('open?name=p2', first)]
    assert.equal(opened.sort(), ['false', 'true'])
    assert.match(await outcome(user, 'report'), /^report p\d/)
  })

  flow('execAndWait answers at once if the action ends within the delay', async (user) => {
    assert.is(await user.get('reportSoon?name=quick'), 'report quick Oslo Ready quick')
  })

  flow('a background action may answer by itself, and its headers arrive', async (user, first, second) => {
    for (const [name, url, expected] of [
      ['written', first, 'written by hand'],
      ['object', first, 'a result object'],
      ['h', second, 'report h Oslo Ready h'],
    ]) {
      await user.get(`report?name=${name}`, first)
      await user.get(`open?name=${name}`, first)
      const { text, headers } = await until(async () => {
        const answer = await user.request('report', url)
        return !answer.text.startsWith('wait') && answer
      })
      assert.equal([text, headers.get('x-report')], [expected, name])
    }
  })

  flow('the exception of a background action reaches its mapping', async (user, first, second) => {
    for (const name of ['report', 'reportWithin']) {
      await user.get(`${name}?name=bad`, first)
      await user.get('open?name=bad', first)
      assert.is(await outcome(user, name, second), 'failed Not today')
    }
  })

  flow('the built-in wait page gets past the token interceptor', async (user, first) => {
    const token = await user.token()
    const page = await user.get(`reportGuarded?name=t&${token}`, first)
    assert.match(page, `content="5;url=?${token.replace('&', '&amp;')}"`)
    await user.get('open?name=t', first)
    assert.is(await outcome(user, `reportGuarded?${token}`), 'report t Oslo Ready t')
    assert.match(await user.get(`reportGuarded?${token}`), used)
  })

  flow('executeAfterValidationPass validates the first request and no reload', async (user, first) => {
    assert.is(await user.get('reportValid'), 'messages !No name')
    assert.is(await user.get('reportValid?name=v', first), 'wait v started')
    await user.get('open?name=v', first)
    assert.is(await outcome(user, 'reportValid'), 'report v Oslo Ready v')
  })

  flow('one background action too many is refused until another ends', async (user, first) => {
    const names = ['l1', 'l2', 'l3']
    for (const name of names) assert.is(await browser(first).get(`report?name=${name}`), `wait ${name} started`)
    const refused = await user.request('reportSoon?name=quick', first)
    assert.is(refused.status, 503)
    assert.match(refused.text, 'gusset.limits.backgroundActions')
    for (const name of names) await user.get(`open?name=${name}`, first)
    await until(async () => (await user.request('reportSoon?name=quick', first)).status === 200)
  })
}

test.needs('redis-server and nginx', hasRedis && hasNginx)(
  "behind nginx, a user's flow goes on when one instance stops in the middle of it",
  async () => {
    const [leaving, staying] = [await start(sharing), await start(sharing)]
    const nginx = await startNginx([leaving, staying].map(({ url }) => new URL(url).port))
    running.unshift(nginx)
    const user = browser(nginx.url)
    const answers = [await user.request('add?name=tea'), await user.request('wizard?name=Ann')]
    assert.is(new Set(answers.map(({ headers }) => headers.get('x-upstream'))).size, 2)
    const token = await user.token()
    await user.get('save')
    assert.is(await user.get('report?name=last', leaving.url), 'wait last started')

    assert.is(await leaving.stop(), 0)

    assert.is(await user.get('inbox'), 'messages Saved')
    assert.is(await user.get('report'), 'report last Oslo Ready last')
    assert.is(await user.get('add?name=jam'), 'teatrue0,jamtrue0 10')
    assert.is(await user.get('wizard?city=Oslo'), 'Ann Oslo shop.Draft')
    assert.is(await user.get(`order?name=Ann&${token}`), 'order 1 Ann')
    assert.match(await user.get(`order?name=Ann&${token}`), used)
  },
)
