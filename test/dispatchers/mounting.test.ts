import { assert, test } from '#test'
import { importBundled } from '#test/import-bundled'
import { createProject } from '#test/project'
import { httpClient } from '#test/server'
import { hosts } from './hosts.js'
import { shop } from './shop.js'

const project = createProject({ ...shop, 'webapp/digits.txt': '0123456789', 'webapp/index.html': 'home' })
let app
test.before(async () => {
  await project.generate()
  app = (await importBundled(project, "export * from './generated/app.js'")).app
})
test.after(() => app.stop())

for (const [name, mount] of Object.entries(hosts)) {
  test(`${name}: under a prefix, after the host has parsed the body`, async () => {
    const host = await mount(app, '/shop', true)
    try {
      const visitor = httpClient(host.url).visitor()
      const form = [
        ['query', 'a b'],
        ['filters[0].field', 'f'],
        ['filters[0].values', '1'],
        ['filters[0].values', '2'],
      ]
      const { query, page, filters } = (await visitor.post('/shop/search.action?page=2', form)).json()
      assert.equal([query, page, filters], ['a b', 2, [{ field: 'f', values: ['1', '2'] }]])
      assert.match((await visitor.get('/shop/again?id=1')).headers.location, /^\/shop\/orders\/2\.action/)

      const cookies = (await visitor.get('/shop/visit')).headers['set-cookie']
      assert.ok(
        cookies.some((cookie) => /Path=\/shop(;|$)/.test(cookie)),
        String(cookies),
      )
      assert.is((await visitor.get('/shop/visit')).text, '2')
      assert.equal(
        [(await visitor.get('/shop/digits.txt', { range: 'bytes=-2' })).text, (await visitor.get('/shop')).text],
        ['89', 'home'],
      )
      assert.equal([(await visitor.get('/visit')).status, (await visitor.get('/shop/nope')).status], [404, 404])
      if (name !== 'node:http')
        assert.equal([(await visitor.post('/shop/own')).text, cookies.includes('host=1')], ['own', true])
    } finally {
      await host.close()
    }
  })
}

test('fetch refuses a form that the host has read and not handed over', async () => {
  const request = new Request('http://localhost/search', { method: 'POST', body: new URLSearchParams({ query: 'a' }) })
  await request.text()
  assert.is((await app.fetch(request)).status, 500)
})
