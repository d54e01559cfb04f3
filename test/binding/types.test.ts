import { assert, test } from '#test'
import { createProject, jsp, strutsXml } from '#test/project'

const project = createProject({
  'src/struts.xml': strutsXml(`
    <package name="shop" namespace="/" extends="json-default">
      <interceptors>
        <interceptor-stack name="both"><interceptor-ref name="json"/><interceptor-ref name="defaultStack"/></interceptor-stack>
      </interceptors>
      <default-interceptor-ref name="both"/>
      <global-results>
        <result type="json"><param name="excludeNullProperties">true</param></result>
        <result name="input" type="json"><param name="root">fieldErrors.keySet()</param><param name="statusCode">422</param></result>
      </global-results>
      <action name="all" class="shop.All"/>
      <action name="converted" class="shop.Converted"/>
      <action name="shown" class="shop.Converted"><result>/shown.jsp</result></action>
      <action name="driven" class="shop.Driven"/>
      <action name="rooted" class="shop.All">
        <interceptor-ref name="json"><param name="root">lines</param><param name="maxElements">2</param></interceptor-ref>
        <interceptor-ref name="emptyStack"/>
      </action>
    </package>`),
  'src/shop/types.ts': `
    import { type Decimal, type Int, Json } from 'gusset'
    export enum Size { Small = 's', Large = 'l' }
    export interface Line { sku: string; price?: Decimal }
    export class Category { name = ''; parent: Category | null = null; children: Category[] | null = null }
    export class Account {
      id: Int | null = null
      name: string | null = null
      readonly role: string = 'user'
      @Json({ deserialize: false }) note: string | null = null
      #pin: string | null = null
      getPin() { return this.#pin }
      setPin(pin: string | null) { this.#pin = pin && 'set ' + pin }
    }`,
  'src/shop/All.ts': `
    import { ActionSupport, type Decimal, type Int, Json, type LocalDate, type Param } from 'gusset'
    import { Account, type Category, type Line, type Size } from './types.js'
    const shared: readonly string[] = ['a', 'b']
    export class All extends ActionSupport {
      huge?: Param<bigint>
      exact?: Param<Decimal>
      day?: Param<LocalDate>
      size?: Param<Size>
      level?: Param<1 | 2 | 'top'>
      either?: Param<string | number | boolean>
      count?: Param<Int>
      URL?: Param<string>
      sizes?: Param<Set<Size>>
      grid?: Param<Int[][]>
      lines?: Param<Line[]>
      bag?: Param<Set<Line>>
      stock?: Param<Record<string, Int>>
      byDay?: Param<Record<string, Line>>
      bySize?: Param<ReadonlyMap<Size, string[]>>
      tree?: Param<Category>
      account?: Param<Account>
      fixed: Param<readonly string[]> = shared
      readonly kept: Param<string[]> = []
      @Json({ name: 'e-mail' }) email?: Param<string>
      whole?: Param<(Int | null)[], 0>
      setJoined(parts: Param<readonly string[]>) { this.URL = parts.join('+') }
      admin?: boolean
      get polluted() { return Object.keys(Object.prototype).length + Object.keys(Object).length > 0 || null }
    }`,
  'webapp/shown.jsp': jsp('<s:property value="price"/> <s:textfield name="price" theme="simple"/>'),
  'src/shop/Money.ts': 'export class Money { constructor(readonly cents: number) {} }',
  'src/shop/MoneyConverter.ts': `
    import type { TypeConverter } from 'gusset'
    import { Money } from './Money.js'
    export class MoneyConverter implements TypeConverter<Money> {
      convertFromString(text: string) {
        if (!text.startsWith('$')) throw new Error('no dollars')
        return new Money(Number(text.slice(1)) * 100)
      }
      convertToString(money: Money) { return '$' + money.cents / 100 }
    }`,
  'src/shop/AccountFinder.ts': `
    import { Account } from './types.js'
    export class AccountFinder {
      async convertFromString(text: string) {
        return text === '7' ? Object.assign(new Account(), { id: 7, name: 'Found' }) : undefined
      }
    }`,
  'src/shop/Upper.ts': 'export class Upper { convertFromString(text: string) { return text.toUpperCase() } }',
  'src/xwork-conversion.properties': 'shop.Money=shop.MoneyConverter',
  'src/shop/Converted-conversion.properties':
    'owner=shop.AccountFinder\r\ncodes = shop.Upper \r\nline.sku=shop.Upper\r\nKeyProperty_staff=id\r\nElement_staff=shop.Account',
  'src/shop/Converted.ts': `
    import { ActionSupport, type Param } from 'gusset'
    import type { Money } from './Money.js'
    import { Account, type Line } from './types.js'
    export class Converted extends ActionSupport {
      price?: Param<Money>
      prices?: Param<Money[]>
      owner?: Param<Account>
      codes?: Param<string[]>
      line?: Param<Line>
      staff: Param<Account[]> = [Object.assign(new Account(), { id: 3 })]
    }`,
  'src/shop/Driven.ts': `
    import { ActionSupport, type ModelDriven } from 'gusset'
    import { Account } from './types.js'
    export class Driven extends ActionSupport implements ModelDriven<Account | null> {
      #model = new Account()
      getModel(): Account | null { return this.#model }
    }`,
})

let server
test.before(async () => {
  server = await project.serve()
})
test.after(() => server?.stop())

const unchanged = { fixed: ['a', 'b'], kept: [] }
const bound = async (query, action = 'all') => (await server.get(`/${action}?${new URLSearchParams(query)}`)).json()
const postJson = (body, action = 'all') =>
  server.send(`/${action}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'accept-language': 'de' },
    body,
  })

test('the generated binders pass tsc --strict', async () => {
  assert.equal(await project.diagnostics(), [])
  assert.is(await project.typecheck(), '')
})

test('scalars of every kind', async () => {
  const { text } = await server.get(
    '/all?huge=12345678901234567890&exact=19.90&day=2021-03-04&size=Small&level=2&either=on&URL=x',
  )
  assert.match(
    text,
    '"huge":12345678901234567890,"exact":19.90,"day":"2021-03-04","size":"s","level":2,"either":true,"URL":"x"',
  )
  assert.equal(await bound('size=l&level=top&either=text&count='), {
    ...unchanged,
    size: 'l',
    level: 'top',
    either: 'text',
  })
  assert.equal(await bound('level=3&huge=1.5&bySize.XL=a'), ['level', 'huge', 'bySize.XL'])
})

test('collections of every kind, nested in each other', async () => {
  const query =
    "sizes=s&sizes=Small&grid[1][0]=5&lines[0].sku=a&stock['a b']=2&bySize.Large=x&bySize.Large=y&bag[0].sku=b&bag[0].price=1"
  assert.equal(await bound(query), {
    ...unchanged,
    sizes: ['s'],
    grid: [null, [5]],
    lines: [{ sku: 'a' }],
    bag: [{ sku: 'b', price: 1 }],
    stock: { 'a b': 2 },
    bySize: { l: ['x', 'y'] },
  })
})

test('a recursive class binds to any depth', async () => {
  const { tree } = await bound('tree.children[0].parent.name=deep')
  assert.equal(tree, { name: '', children: [{ name: '', parent: { name: 'deep' } }] })
})

test('a read-only list is copied, and a read-only property is filled in place', async () => {
  assert.equal(await bound('fixed[0]=x&fixed[2]=z&kept=1&kept=2'), { fixed: ['x', 'b', 'z'], kept: ['1', '2'] })
  assert.equal(await bound(''), unchanged)
})

test('a list may grow past the index limit one element at a time', async () => {
  const rows = Array.from({ length: 400 }, (_, index) => [`kept[${index}]`, 'x'])
  assert.is((await server.post('/all', rows)).json().kept.length, 400)
  assert.equal(await bound('kept[256]=x&kept[99999999999]=x'), unchanged)
})

test('setters are called, and read-only data is left alone', async () => {
  assert.equal((await bound("account.pin=1&account.role=admin&account['note']=n")).account, {
    role: 'user',
    note: 'n',
    pin: 'set 1',
  })
})

test('prototypes, unmarked fields, the context and the error lists do not bind', async () => {
  const names =
    `admin __proto__.admin constructor.prototype.admin stock.__proto__ byDay.__proto__.sku byDay.constructor.sku
    account.__proto__.name account.constructor.name actionErrors fieldErrors.x context.locale.tag kept.length`.split(
      /\s+/,
    )
  assert.equal(await bound(names.map((name) => [name, '1'])), unchanged)
  const body = '{"admin":true,"__proto__":{"admin":true},"byDay":{"__proto__":{"sku":"x"},"toString":{"sku":"y"}}}'
  assert.equal((await postJson(body)).json(), { ...unchanged, byDay: { toString: { sku: 'y' } } })
})

test('a JSON body binds like a form, exactly and in no locale', async () => {
  const body = `{"huge": 12345678901234567890, "exact": 1.234, "count": null, "fixed": [], "grid": [[1], [2, 3]],
    "lines": [{"sku": "0.12345678901234567890"}, {}], "account": {"note": "n"}}`
  const response = await postJson(body)
  assert.match(response.text, '"huge":12345678901234567890,"exact":1.234,')
  const { fixed, grid, lines, account } = response.json()
  assert.equal(
    [fixed, grid, lines, account],
    [[], [[1], [2, 3]], [{ sku: '0.12345678901234567890' }, {}], { role: 'user' }],
  )
})

test('a list that cannot be indexed, or read back, is still set whole', async () => {
  assert.equal((await postJson('{"whole":[1,null]}')).json().whole, [1, null])
  assert.equal(await bound('whole[0]=1&joined=a&joined=b'), { ...unchanged, URL: 'a+b' })
})

test('the JSON name of a property is for JSON alone', async () => {
  assert.equal((await postJson('{"e-mail":"a"}')).json(), { ...unchanged, 'e-mail': 'a' })
  assert.equal(await bound('e-mail=a'), unchanged)
})

test('JSON of the wrong shape is a field error', async () => {
  const response = await postJson(
    '{"count": {"a": 1}, "URL": ["x"], "tree": 5, "lines": [{"price": "x"}], "stock": [1]}',
  )
  assert.equal(response.json(), ['count', 'URL', 'tree', 'lines[0].price', 'stock'])
})

test('JSON that is malformed or over a limit is refused with the cause', async () => {
  const refusals = [
    ['{"a":', 400, 'well-formed'],
    ['[1]', 400, 'must be a JSON object'],
    [`${'{"a":'.repeat(65)}1${'}'.repeat(65)}`, 400, 'gusset.limits.jsonDepth'],
    [`{"a":${'['.repeat(500_000)}${']'.repeat(500_000)}}`, 400, 'gusset.limits.jsonDepth'],
  ]
  for (const [body, status, cause] of refusals) {
    const response = await postJson(body)
    assert.is(response.status, status)
    assert.match(response.text, cause)
  }
})

test('a body over the size limit is refused, and the client gets to read why', async () => {
  const response = await server.post('/all', { URL: 'x'.repeat(3_000_000) }, { connection: 'keep-alive' })
  assert.is(response.status, 413)
  assert.match(response.text, 'gusset.limits.bodySize')
})

test('the root of the json interceptor takes an array', async () => {
  assert.equal((await postJson('[{"sku":"a"}]', 'rooted')).json().lines, [{ sku: 'a' }])
  assert.match((await postJson('[{},{},{}]', 'rooted')).text, 'maxElements')
})

test('converters apply by type, by property, by path and to elements', async () => {
  const { price, prices, codes, line } = await bound(
    'price=$2&prices=$1&prices=$3&codes=a&codes=b&line.sku=c',
    'converted',
  )
  assert.equal(
    [price, prices, codes, line],
    [{ cents: 200 }, [{ cents: 100 }, { cents: 300 }], ['A', 'B'], { sku: 'C' }],
  )
  assert.equal(await bound('price=2&owner=8', 'converted'), ['price', 'owner'])
})

test('a converter also shows its values, in text and in fields', async () => {
  assert.match((await server.get('/shown?price=$2')).text, /^\$2 <input[^>]* value="\$2"/)
})

test('an async converter settles before the paths below it bind', async () => {
  assert.equal((await bound('owner.note=n&owner=7', 'converted')).owner, {
    id: 7,
    name: 'Found',
    role: 'user',
    note: 'n',
  })
})

test('a key property finds an element, or makes one', async () => {
  const { staff } = await bound('staff(9).name=New&staff(3).name=Old', 'converted')
  assert.equal(staff, [
    { id: 3, name: 'Old', role: 'user' },
    { id: 9, name: 'New', role: 'user' },
  ])
})

test('a model takes parameters and JSON, and is what the result shows', async () => {
  assert.equal(await bound('id=4', 'driven'), { id: 4, role: 'user' })
  assert.equal((await postJson('{"name":"Ann"}', 'driven')).json(), { name: 'Ann', role: 'user' })
})
