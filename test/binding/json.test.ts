import { gunzipSync } from 'node:zlib'
import fc from 'fast-check'
import { assert, test } from '#test'
import { createProject, strutsXml } from '#test/project'

const results = {
  all: { excludeProperties: 'team, chain' },
  team: { root: 'team' },
  chain: { root: 'chain' },
  deepFilter: { root: 'team', excludeProperties: '.*\\.name' },
  keyFilter: { includeWildcards: 'scores.a*, extra.list[1]' },
  firstOnly: { includeProperties: 'pets\\[0\\]\\.lives' },
  styled: { includeProperties: 'at, size, extra\\.at', defaultDateFormat: 'dd/MM/yyyy', enumAsBean: true },
  text: { root: 'text' },
  html: { root: 'text', contentType: 'text/html' },
  comment: { root: 'text', wrapWithComments: true },
  prefixed: { root: 'text', prefix: true, wrapSuffix: ';' },
  gbk: { root: 'text', encoding: 'GBK' },
  jsonp: { root: 'text', callbackParameter: 'cb' },
  gzip: { root: 'text', enableGZIP: true },
  failed: { errorCode: 409 },
  errors: { ignoreHierarchy: false, includeProperties: 'actionErrors, context.*' },
}

const actions = Object.entries(results).map(([name, params]) => {
  const elements = Object.entries(params).map(([key, value]) => `<param name="${key}">${value}</param>`)
  return `<action name="${name}" class="shop.Data"><result type="json">${elements.join('')}</result></action>`
})

const project = createProject({
  'src/struts.xml': strutsXml(
    `<package name="shop" namespace="/" extends="json-default">${actions.join('\n')}</package>`,
  ),
  'src/shop/Vault.ts': "export class Vault { key = 'secret' }",
  'src/shop/Data.ts': `
    import { ActionSupport, Json, type Param } from 'gusset'
    import { Vault } from './Vault.js'
    export enum Size { SMALL, LARGE }
    export class Cat { lives = 9; private secret = 1 }
    export class Leash { constructor(public dog: Dog) {} }
    export class Dog { get bark() { return 'woof' } }
    export class Member { boss: Member | null = null; staff: Member[] = []; constructor(public name: string) {} }
    export class Data extends ActionSupport {
      text: Param<string> = ''
      size = Size.LARGE
      at = new Date(2021, 2, 4, 15, 6, 7)
      @Json({ name: 'd-day', format: 'yyyy' }) day = new Date(2021, 2, 4)
      @Json({ serialize: false }) hidden = 1
      odd = [Number.NaN, new Date(Number.NaN)]
      unset!: string
      link = new URL('https://example.com/a')
      bytes = new Uint8Array([1, 2])
      pets: (Cat | Dog)[] = [new Cat(), new Dog()]
      scores: Record<string, number> = { ann: 1, bob: 2 }
      bySize = new Map([[Size.SMALL, new Set(['a'])]])
      extra: unknown = { list: [1n, new Map([['k', undefined]])], at: this.at }
      leash = new Leash(new Dog())
      service: { run(): void } = Object.assign({ run() {} }, { password: 'secret' })
      later = Promise.resolve(1)
      private inner = 1
      constructor(readonly vault: Vault) { super() }
      get team() {
        const [ann, bob] = [new Member('Ann'), new Member('Bob')]
        bob.boss = ann
        ann.staff = [bob, bob]
        return ann
      }
      get chain() {
        let member = new Member('0')
        for (let count = 0; count < 100_000; count++) member = Object.assign(new Member(''), { boss: member })
        return member
      }
    }`,
})

let server
test.before(async () => {
  server = await project.serve()
})
test.after(() => server?.stop())

const json = async (path) => (await server.get(path)).json()
const textOf = async (action, text) => (await server.get(`/${action}?${new URLSearchParams({ text })}`)).text

test('the generated writers pass tsc --strict', async () => {
  assert.is(await project.typecheck(), '')
})

test('public data is written by its type; beans and private members are not', async () => {
  assert.equal(await json('/all'), {
    text: '',
    size: 'LARGE',
    at: '2021-03-04T15:06:07',
    'd-day': '2021',
    odd: [null, null],
    unset: null,
    link: 'https://example.com/a',
    bytes: 'AQI=',
    pets: [{ lives: 9 }, { bark: 'woof' }],
    scores: { ann: 1, bob: 2 },
    bySize: { SMALL: ['a'] },
    leash: { dog: { bark: 'woof' } },
    service: {},
    extra: { list: [1, { k: null }], at: '2021-03-04T15:06:07' },
  })
  assert.equal(await json('/errors'), { actionErrors: [] })
})

test('any text stays text', async () => {
  const property = fc.asyncProperty(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('text', 'html'),
    async (text, action) => {
      assert.is(JSON.parse(await textOf(action, text)), text)
    },
  )
  await fc.assert(property, { seed: 11, numRuns: 40 })
})

test('a cycle is cut with null, and a value that merely repeats is not', async () => {
  const bob = { boss: null, staff: [], name: 'Bob' }
  assert.equal(await json('/team'), { boss: null, staff: [bob, bob], name: 'Ann' })
})

test('data that is too deep fails with the limit in the log', async () => {
  assert.is((await server.get('/chain')).status, 500)
  await server.logged(/gusset\.limits\.jsonOutputDepth/)
})

test('filters reach map keys, single indexes and recursive types', async () => {
  const nameless = { boss: null, staff: [] }
  assert.equal(await json('/deepFilter'), { boss: null, staff: [nameless, nameless], name: 'Ann' })
  assert.equal(await json('/keyFilter'), { scores: { ann: 1 }, extra: { list: [{}] } })
  assert.equal(await json('/firstOnly'), { pets: [{ lives: 9 }] })
})

test('defaultDateFormat and enumAsBean', async () => {
  assert.equal(await json('/styled'), { size: { _name: 'LARGE' }, at: '04/03/2021', extra: { at: '04/03/2021' } })
})

test('text cannot break out of a page, a comment or a charset', async () => {
  assert.is(await textOf('html', '<b>'), '"\\u003cb\\u003e"')
  assert.is(await textOf('comment', '*/'), '/* "\\u002a/" */')
  assert.is(await textOf('prefixed', 'a'), '{}&& "a";')
  const { text, headers } = await server.get('/gbk?text=%E4%B8%AD')
  assert.equal([text, headers['content-type']], ['"\\u4e2d"', 'application/json;charset=GBK'])
})

test('a JSONP callback must be a name', async () => {
  assert.is((await server.get('/jsonp?cb=app.done[0]')).text, 'app.done[0]("")')
  assert.is((await server.get('/jsonp?cb=alert(1);f')).status, 400)
})

test('gzip is used only for a client that takes it', async () => {
  const { bytes, headers } = await server.get('/gzip?text=a', { 'accept-encoding': 'br, gzip' })
  assert.equal([gunzipSync(bytes).toString(), headers['content-encoding']], ['"a"', 'gzip'])
  assert.is((await server.get('/gzip?text=a', { 'accept-encoding': 'gzip;q=0' })).text, '"a"')
})

test('errorCode answers with the error page', async () => {
  assert.is((await server.get('/failed')).status, 409)
})
