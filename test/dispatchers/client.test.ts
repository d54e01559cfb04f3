import { build } from 'esbuild'
import { assert, test } from '#test'
import { browserTest } from '#test/browser'
import { createProject } from '#test/project'
import { ownRuntime } from '../../generator/output/resolve-plugin.js'
import { createClient } from '../../runtime/client.js'
import { shop } from './shop.js'

const project = createProject({ ...shop, 'webapp/blank.html': '<title>blank</title>' })
let server
test.before(async () => (server = await project.serve()))
test.after(() => server.stop())

async function forBrowsers(contents) {
  const options = {
    bundle: true,
    minify: true,
    write: false,
    platform: 'browser',
    format: 'iife',
    globalName: 'bundled',
  }
  const { outputFiles } = await build({
    ...options,
    stdin: { contents, resolveDir: project.dir },
    plugins: [ownRuntime()],
  })
  return outputFiles[0].text
}

test('data comes back with its dates, as plain objects, and with nothing that its type does not show', async () => {
  const since = new Date('2020-01-02T03:04:05.678Z')
  const { code, data } = await createClient(server.url).call('/search', {
    query: '["d",0]',
    since,
    filters: [{ field: 'd', values: ['d', '1'] }],
  })
  assert.is(code, 'success')
  assert.equal(data.found, [{ name: '["d",0]', added: new Date(1e12), stock: 10n ** 20n, tags: new Set(['d']) }])
  assert.equal(
    [data.since, data.counts, data.filters],
    [since, new Map([['a', 1]]), [{ field: 'd', values: ['d', '1'] }]],
  )
  assert.is(Object.getPrototypeOf(data.found[0]), Object.prototype)
})

test('a call passes through the whole stack, and one that is turned away shows no data', async () => {
  const client = createClient(server.url)
  const invalid = await client.call('/search', { query: '' })
  assert.equal(
    [invalid.code, invalid.data, invalid.fieldErrors],
    ['input', undefined, { query: ['Say what to look for'] }],
  )
  const guarded = await client.call('/guarded')
  assert.equal([guarded.code, guarded.data], ['login', undefined])
})

test('only an action that opts in can be called, and only by a client', async () => {
  await assert.rejects(
    createClient(server.url).call('/place'),
    ({ name, status }) => name === 'RemoteError' && status === 404,
  )
  await assert.rejects(
    createClient(server.url).call('/broken'),
    ({ status, message }) => status === 500 && !message.includes('secret'),
  )
  assert.is((await server.post('/search.call')).status, 404)
})

test('each client keeps its own cookies', async () => {
  const [first, second] = [createClient(server.url), createClient(server.url)]
  await first.call('/visit')
  assert.equal([(await first.call('/visit')).data.visits, (await second.call('/visit')).data.visits], [2, 1])
})

test('time-outs and abort', async () => {
  await assert.rejects(createClient(server.url, { timeout: 20 }).call('/slow'), ({ name }) => name === 'TimeoutError')
  const controller = new AbortController()
  const calling = createClient(server.url).call('/slow', {}, { signal: controller.signal })
  controller.abort()
  await assert.rejects(calling, ({ name }) => name === 'AbortError')
})

test('the client is under 3 KB minified, and routes.ts brings no server code', async () => {
  assert.ok(Buffer.byteLength(await forBrowsers("export * from 'gusset/client'")) < 3000)
  assert.not.match(await forBrowsers("export * from './generated/routes.ts'"), /Catalogue|node:|Buffer/)
})

browserTest('the client and url() work in a browser', async (page) => {
  await page.goto(`${server.url}/blank.html`)
  await page.addScriptTag({
    content: await forBrowsers("export * from 'gusset/client'; export { url } from './generated/routes.ts'"),
  })
  const seen = await page.evaluate(`(async () => {
    const client = bundled.createClient()
    await client.call('/visit')
    const [{ data }, visit] = [await client.call('/search', { query: '茶' }), await client.call('/visit')]
    const late = await client.call('/slow', {}, { timeout: 20 }).catch((error) => error.name)
    return [data.found[0].name, data.found[0].added.getTime(), visit.data.visits, late, bundled.url('/orders/{id}', { id: 7 })]
  })()`)
  assert.equal(seen, ['茶', 1e12, 2, 'TimeoutError', '/orders/7.action'])
})
