import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { join } from 'node:path'
import { assert, test } from '#test'
import { createProject, jsp, strutsXml } from '#test/project'
import { startServer, until } from '#test/server'

const action = (name, method, view = 'ok') =>
  `<action name="${name}" class="shop.Shop" method="${method}"><result>/WEB-INF/${view}.jsp</result></action>`
const shop = (save) => `import { NotPortedError } from 'gusset'
  export class Shop {
    home() { return 'success' }
    save(): string { ${save} }
  }`
const project = createProject({
  'src/struts.xml': strutsXml(`<constant name="struts.enable.DynamicMethodInvocation" value="true"/>
    <package name="shop" extends="struts-default" strict-method-invocation="false">
      <interceptors><interceptor name="count" class="shop.Count"/></interceptors>
      <default-interceptor-ref name="count"/>
      ${action('home', 'home')}${action('save', 'save')}${action('java', 'home', 'java')}${action('shop_*', '{1}')}
    </package>`),
  'src/shop/Shop.ts': shop("throw new NotPortedError('shop.Shop.save')"),
  'src/shop/Count.ts': `import type { ActionInvocation } from 'gusset'
    export class Count {
      calls = 0
      intercept(invocation: ActionInvocation) {
        invocation.context.response.setHeader('x-calls', ++this.calls)
        return invocation.invoke()
      }
    }`,
  'webapp/WEB-INF/ok.jsp': jsp('new'),
  'webapp/WEB-INF/java.jsp': jsp('<% for (;;) draw(); %>'),
  'webapp/index.jsp': jsp('<jsp:forward page="/save.action"/>'),
  'webapp/site.css': 'new',
})

const left: string[] = []
const old = createServer((incoming, outgoing) => {
  const { url = '', method, headers } = incoming
  outgoing.on('close', () => outgoing.writableFinished || left.push(url))
  if (url.endsWith('?echo')) return void incoming.pipe(outgoing)
  if (url.endsWith('?silent')) return void left.push('waiting')
  if (url.includes('?to=')) {
    const cookies = ['JSESSIONID=1; Path=/shop; Domain=127.0.0.1; HttpOnly', 'b=2; Path=/shopping']
    const location = new URL(url, 'http://old').searchParams.get('to') ?? ''
    return void outgoing.writeHead(302, { location, 'set-cookie': cookies, connection: 'x-hop', 'x-hop': '1' }).end()
  }
  incoming
    .toArray()
    .then((body) => outgoing.end(JSON.stringify({ url, method, headers, body: Buffer.concat(body).toString() })))
})
const start = (env) => startServer(join(project.dir, 'dist/server.js'), env)
let oldUrl = ''
let server: Awaited<ReturnType<typeof start>>

test.before(async () => {
  await once(old.listen(0, '127.0.0.1'), 'listening')
  oldUrl = `http://127.0.0.1:${(old.address() as { port: number }).port}`
  server = await project.serve({ GUSSET_FALLBACK_URL: `${oldUrl}/shop` })
})
test.after(async () => {
  await server?.stop()
  old.close().closeAllConnections()
})

test('what is not ported, or not mapped, goes to the old server before any interceptor runs', async () => {
  const paths = [
    '/save.action?a=%E9',
    '/shop_save',
    '/home!save',
    '/home?method:save=1',
    '/java.action',
    '/',
    '/index.jsp',
    '/servlet/captcha.png;jsessionid=1',
  ]
  for (const path of paths) assert.is((await server.get(path)).json().url, `/shop${path}`)
  assert.is((await server.get('/home.action')).headers['x-calls'], '1')
  for (const path of ['/shop_home', '/site.css']) assert.is((await server.get(path)).text, 'new')
})

test('a path that could leave the old application is refused', async () => {
  for (const path of ['/../manager', '/..;/manager', '/%2e%2e/manager'])
    assert.is((await server.get(path)).status, 400, path)
})

test('a body is passed on unread, with the headers that are not for one hop', async () => {
  const sent = {
    cookie: 'JSESSIONID=1',
    connection: 'x-hop, content-length',
    'x-hop': '1',
    'x-forwarded-for': 'forged',
    'proxy-authorization': 'x',
  }
  const text = 'x'.repeat(3_000_000)
  const { method, headers, body } = (await server.post('/save.action', { text }, sent)).json()
  assert.ok(method === 'POST' && body === `text=${text}`)
  assert.equal(
    [headers.cookie, headers.host, headers['x-forwarded-for'], headers['x-hop'], headers['proxy-authorization']],
    ['JSESSIONID=1', new URL(server.url).host, '127.0.0.1', undefined, undefined],
  )
  const chunked = await server.send('/save.action', {
    method: 'DELETE',
    headers: { 'transfer-encoding': 'chunked' },
    body: 'a',
  })
  assert.is(chunked.json().body, 'a')
  assert.is((await server.send('/save.action', { method: 'HEAD' })).status, 200)
})

test('both directions stream', async () => {
  const outgoing = request(`${server.url}/save.action?echo`, { method: 'POST', agent: false })
  outgoing.write('first')
  const [answer] = await once(outgoing, 'response')
  assert.is(String((await once(answer, 'data'))[0]), 'first')
  outgoing.destroy()
  await until(() => left.includes('/shop/save.action?echo'))
})

test('redirects and cookies are turned to this server', async () => {
  const redirect = async (to) => (await server.get(`/save.action?to=${encodeURIComponent(to)}`)).headers
  const cases = [
    [`${oldUrl}/shop/home.action?a=1`, `${server.url}/home.action?a=1`],
    [`${server.url}/shop`, `${server.url}/`],
    ['/shop/home.action', '/home.action'],
    ['/shop//pay.example', '/pay.example'],
    ['https://pay.example/shop/x', 'https://pay.example/shop/x'],
    ['home.action', 'home.action'],
  ]
  for (const [from, to] of cases) assert.is((await redirect(from)).location, to)
  const headers = await redirect('/')
  assert.equal(
    [headers['set-cookie'], headers['x-hop']],
    [['JSESSIONID=1; Path=/; HttpOnly', 'b=2; Path=/shopping'], undefined],
  )
})

test('a client that leaves ends the request to the old server', async () => {
  const outgoing = request(`${server.url}/save.action?silent`, { agent: false })
    .on('error', () => {})
    .end()
  await until(() => left.includes('waiting'))
  outgoing.destroy()
  await until(() => left.includes('/shop/save.action?silent'))
  assert.not.match(server.output(), '"error"')
})

test('an old server that is silent gives 504, and one that is down 502', async () => {
  const mock = createServer(() => {})
  await once(mock.listen(0, '127.0.0.1'), 'listening')
  const other = await start({
    GUSSET_FALLBACK_URL: `http://127.0.0.1:${(mock.address() as { port: number }).port}`,
    GUSSET_FALLBACK_TIMEOUT: '0.5',
  })
  assert.is((await other.get('/save.action')).status, 504)
  mock.close().closeAllConnections()
  assert.is((await other.post('/save.action', { a: 'b' })).status, 502)
  assert.is((await other.get('/home.action')).text, 'new')
  await other.stop()
})

test('a request that has been here already is refused', async () => {
  const { via } = (await server.get('/save.action')).json().headers
  assert.is((await server.get('/save.action', { via })).status, 508)
})

test('a URL that is none stops the start', async () => {
  const outcome = await start({ GUSSET_FALLBACK_URL: 'old:8080' }).then(
    (started) => started.stop(),
    (error) => error.message,
  )
  assert.match(String(outcome), 'GUSSET_FALLBACK_URL has to be an http or https URL')
})

test('the proxy leaves the bundle with the last unported part', async () => {
  assert.is(await project.typecheck(), '')
  assert.match(project.read('dist/server.js'), 'GUSSET_FALLBACK_URL')
  project.write({ 'src/shop/Shop.ts': shop("return 'success'"), 'webapp/WEB-INF/java.jsp': jsp('') })
  await project.build()
  assert.not.match(project.read('dist/server.js'), 'GUSSET_FALLBACK_URL')
})
