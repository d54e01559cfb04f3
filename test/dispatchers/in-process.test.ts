import { assert, test } from '#test'
import { importBundled } from '#test/import-bundled'
import { createProject } from '#test/project'
import { shop } from './shop.js'

const project = createProject(shop)
let built
test.before(async () => {
  await project.generate()
  built = await importBundled(
    project,
    `export * from './generated/app.js'; export * from './generated/routes.js'
    export { Catalogue } from './src/shop/Catalogue.js'; export { testApp } from 'gusset/testing'`,
  )
})
test.after(() => built.app.stop())

test('url() fills the path and spells the query as a form would', () => {
  assert.is(built.url('/orders/{id}', { id: 7 }, { hash: 'top' }), '/orders/7.action#top')
  assert.is(
    decodeURIComponent(
      built.url('/search', { query: 'a&b', filters: [{ field: 'x', values: ['1', '2'] }], price: null }),
    ),
    '/search.action?query=a&b&filters[0].field=x&filters[0].values=1&filters[0].values=2&price=',
  )
  for (const id of ['..', 'a/b', '']) assert.throws(() => built.url('/orders/{id}', { id }), 'cannot stand for {id}')
})

test('call() runs the stack and gives the code and the action, without the result', async () => {
  const since = new Date('2021-03-04T05:06:07.089Z')
  const { code, action, response } = await built.call(
    '/search',
    { query: 'tea', since, price: '1.234' },
    { locale: 'de' },
  )
  assert.equal(
    [code, action.found[0].name, action.since, action.price, response.body],
    ['success', 'tea', since, '1.234', undefined],
  )
  const refused = await built.call('/search', { query: '' }, { runResult: true })
  assert.equal([refused.code, [...refused.action.fieldErrors]], ['input', [['query', ['Say what to look for']]]])
  assert.match(refused.response.body, 'Say what to look for')
})

test('call() lists the actions that it invoked, and gives an exception instead of throwing it', async () => {
  const { invoked, response } = await built.call('/place')
  assert.equal(
    [invoked.map(({ route, code }) => `${route} ${code}`), response.body],
    [['/place success', '/search success'], undefined],
  )
  const { code, exception } = await built.call('/broken')
  assert.equal([code, exception.message], [undefined, 'secret'])
  await assert.rejects(built.call('/nope'), 'no route /nope')
})

test('a nested call shares the session if asked, and restores the outer context', async () => {
  const app = await built.testApp(built.app)
  const { text, session } = await app.run('/nested', {}, { session: { visits: 4 } })
  assert.equal([text, session.visits], ['order 0 5 apart nested', 5])
  await app.stop()
})

test('the test dispatcher takes beans, files, a locale and raw fields', async () => {
  const app = await built.testApp(built.app, { beans: [[built.Catalogue, { find: () => [] }]] })
  const search = await app.run('/search', { query: 'tea' }, { method: 'GET' })
  assert.equal([search.code, search.status, search.action.found, search.json().query], ['success', 200, [], 'tea'])
  assert.equal((await app.run('/search', {}, { form: { page: 'x' } })).fieldErrors, {
    page: ['Invalid field value for field "page".'],
  })
  assert.is((await app.run('/orders/{id}', { id: 3 }, { locale: 'de-CH' })).text, 'order 3 de-CH')
  assert.is((await app.run('/orders/{id}', { id: 3, photo: new File(['x'], '猫.png') })).text, 'order 3 猫.png')
  const broken = await app.run('/broken')
  assert.equal([broken.code, broken.status, broken.exception.name], [undefined, 500, 'RangeError'])
  await app.stop()
})

test('each visitor keeps a session, and can follow a typed redirect', async () => {
  const app = await built.testApp(built.app)
  await app.run('/visit')
  assert.equal([(await app.run('/visit')).text, (await app.visitor().run('/visit')).text], ['2', '1'])
  assert.equal(
    [(await app.run('/guarded')).code, (await app.run('/guarded', {}, { session: { user: 'ann' } })).code],
    ['login', 'success'],
  )
  const { status, headers } = await app.run('/again', { id: 1 })
  assert.equal([status, headers.get('location')], [303, '/orders/2.action?weight=1.2340'])
  assert.match((await app.request(headers.get('location'))).text, 'order 2')
  await app.stop()
})

const preamble = `import { createClient } from 'gusset/client'
import { testApp } from 'gusset/testing'
import { app, call } from '../generated/app.js'
import { redirect, type RemoteRoutes, type ResultCode, url } from '../generated/routes.js'
const client = createClient<RemoteRoutes>()
const tested = await testApp(app)
`
const right = `url('/search'); url('/search', { sort: 'price', since: new Date() }); redirect('/orders/{id}', { id: 1 })
const added: Date | undefined = (await client.call('/search', { page: 2 })).data?.found[0]?.added
const code: ResultCode<'/search'> | undefined = (await call('/search')).code
const page: number = (await tested.run('/search')).action.page
`
const wrong = [
  "url('/serach')",
  "url('/search', { qeury: 'a' })",
  "url('/search', { page: '2' })",
  "url('/search', { sort: 'colour' })",
  "url('/search', { found: [] })",
  "url('/orders/{id}')",
  "redirect('/orders/{id}', { id: 'x' })",
  "call('/search', { filters: [{ field: 1 }] })",
  "void ((await call('/search')).code === 'login')",
  "client.call('/place')",
  "void (await client.call('/search')).data?.catalogue",
  "void (await tested.run('/search')).action.visits",
]

test('right calls compile, and each wrong one does not', async () => {
  project.write({ 'src/right.ts': preamble + right, 'src/wrong.ts': preamble + wrong.join('\n') })
  const errors = (await project.typecheck()).split('\n').filter((line) => /^\S/.test(line))
  const places = [...new Set(errors.map((line) => /^(\S+)\((\d+),/.exec(line)?.slice(1).join(':') ?? line))]
  assert.equal(
    places,
    wrong.map((_, index) => `src/wrong.ts:${index + 7}`),
    errors.join('\n'),
  )
})
