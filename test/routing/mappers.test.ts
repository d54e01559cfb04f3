import { assert, test } from '#test'
import { createProject, strutsXml } from '#test/project'

const echo = `import { ActionSupport, type Int, type Param } from 'gusset'
export class Echo extends ActionSupport {
  id: Param<Int | null> = null
  articleId: Param<string | null> = null
  slug: Param<string | null> = null
  secret: string | null = null
  ran: string | null = null
  index() { return this.#run('index') }
  view() { return this.#run('view') }
  create() { return this.#run('create') }
  update() { return this.#run('update') }
  remove() { return this.#run('remove') }
  editNew() { return this.#run('editNew') }
  #run(name: string) { this.ran = name; return 'success' }
}`
const json =
  '<result type="json"><param name="excludeNullProperties">true</param></result><result name="input" type="httpheader">422</result>'
const xml = (head, actions, namespace = '/', more = '') =>
  strutsXml(
    `${head}<package name="p" namespace="${namespace}" extends="json-default"><global-results>${json}</global-results>${actions}</package>${more}`,
  )
const constant = (name, value) => `<constant name="${name}" value="${value}"/>`

async function serving(files, body) {
  const project = createProject({ 'src/app/Echo.ts': echo, ...files })
  const server = await project.serve()
  try {
    await body(server, async (path, method = 'GET') => (await server.send(path, { method })).json())
    assert.is(await project.typecheck(), '')
  } finally {
    await server.stop()
  }
}

test('named variables bind like any parameter', () =>
  serving(
    {
      'src/struts.xml': xml(
        constant('struts.patternMatcher', 'namedVariable'),
        '<action name="/orders/{id}" class="app.Echo"/><action name="posts/{slug}" class="app.Echo"/><action name="peek/{secret}" class="app.Echo"/>',
      ),
    },
    async (server, json) => {
      assert.equal(await json('/orders/7'), { id: 7 })
      assert.equal(await json('/posts/caf%C3%A9%20v1.5'), { slug: 'café v1.5' })
      assert.is((await server.get('/orders/seven')).status, 422)
      assert.equal(await json('/peek/x'), {})
      assert.is((await server.get('/orders/7/8')).status, 404)
    },
  ))

test('a namespace may have variables', () =>
  serving(
    {
      'src/struts.xml': xml(
        constant('struts.patternMatcher', 'namedVariable'),
        '<action name="show" class="app.Echo"/>',
        '/orders/{id}',
      ),
    },
    async (_, json) => assert.equal(await json('/orders/3/show.action'), { id: 3 }),
  ))

test('the regex matcher tries patterns in order, whatever groups they hold', () =>
  serving(
    {
      'src/struts.xml': xml(
        constant('struts.patternMatcher', 'regex'),
        '<action name="p/{id:(1|2)\\d{2}}/{slug}" class="app.Echo"/><action name="p/{articleId:.+}" class="app.Echo"/>',
      ),
    },
    async (_, json) => {
      assert.equal(await json('/p/123/tea'), { id: 123, slug: 'tea' })
      assert.equal(await json('/p/323/tea'), { articleId: '323/tea' })
    },
  ))

test('the RESTful mapper reads pairs, and leaves static files alone', () =>
  serving(
    {
      'src/struts.xml': xml(
        constant('struts.mapper.class', 'restful'),
        '<action name="article" class="app.Echo"/>',
        '',
      ),
      'webapp/css/site.css': 'b{}',
    },
    async (server, json) => {
      assert.equal(await json('/article/9/slug/a%20b'), { articleId: '9', slug: 'a b' })
      assert.is((await server.get('/css/site.css')).text, 'b{}')
    },
  ))

test('restful2 picks the method by the verb', () =>
  serving(
    {
      'src/struts.xml': xml(
        constant('struts.mapper.class', 'restful2') + constant('struts.mapper.idParameterName', 'slug'),
        '<action name="movie" class="app.Echo"><allowed-methods>view,create,update,remove,editNew</allowed-methods></action>',
      ),
    },
    async (_, json) => {
      assert.equal(await json('/movie/'), { ran: 'index' })
      assert.equal(await json('/movie/', 'POST'), { ran: 'create' })
      assert.equal(await json('/id/4/movie/alien'), { ran: 'view', slug: 'alien', id: 4 })
      assert.is((await json('/movie/new')).ran, 'editNew')
      assert.is((await json('/movie/alien', 'PUT')).ran, 'update')
      assert.is((await json('/movie/alien?__http_method=delete', 'POST')).ran, 'remove')
      assert.is((await json('/movie/alien?__http_method=delete')).ran, 'view')
    },
  ))

test("the application's own mapper can name an action, write links, or go straight to a result", () =>
  serving(
    {
      'src/struts.xml': xml(
        `<bean type="org.apache.struts2.dispatcher.mapper.ActionMapper" name="short" class="app.Short"/>${constant('struts.mapper.class', 'short')}`,
        '<action name="echo" class="app.Echo"/><action name="go"><result type="redirectAction">echo</result></action>',
      ),
      'src/app/Short.ts': `import type { ActionContext, ActionMapper, ActionMapping, ActionRequest } from 'gusset'
        export class Short implements ActionMapper {
          getMapping({ path }: ActionRequest, standard: ActionMapping | undefined) {
            if (path === '/boom') throw new Error('mapper broke')
            if (path === '/ping') return { execute: ({ response }: ActionContext) => response.end('pong') }
            if (path === '/hidden') return { name: 'echo', method: 'remove' }
            return path.startsWith('/~') ? { name: 'echo', method: 'index', params: { slug: path.slice(2) } } : standard
          }
          getUri({ name }: ActionMapping) { return name === 'echo' ? '/~home' : undefined }
        }`,
    },
    async (server, json) => {
      assert.equal(await json('/~ann'), { ran: 'index', slug: 'ann' })
      assert.equal(await json('/echo.action'), {})
      assert.is((await server.get('/ping')).text, 'pong')
      assert.is((await server.get('/go')).headers.location, '/~home')
      assert.equal([(await server.get('/hidden')).status, (await server.get('/boom')).status], [404, 500])
    },
  ))

test('unknown handlers, an event listener and a start listener', () =>
  serving(
    {
      'src/struts.xml': xml(
        `${constant('struts.enable.DynamicMethodInvocation', 'true')}
        <bean type="com.opensymphony.xwork2.UnknownHandler" name="late" class="./app/hooks.js#Late"/>
        <bean type="UnknownHandler" name="early" class="./app/hooks.js#Early"/>
        <bean type="ActionEventListener" class="./app/hooks.js#Events"/>
        <bean type="DispatcherListener" class="./app/hooks.js#Life"/>`,
        `<action name="echo" class="app.Echo"><allowed-methods>ghost</allowed-methods></action>
        <action name="odd" class="./app/hooks.js#Odd"/><action name="throws" class="./app/hooks.js#Odd" method="fail"/>`,
        '/',
        '<unknown-handler-stack><unknown-handler-ref name="early"/><unknown-handler-ref name="late"/></unknown-handler-stack>',
      ),
      'src/app/hooks.ts': `import type { ActionContext, ActionEventListener, DispatcherListener, UnknownHandler } from 'gusset'
        const say = (text: string) => ({ execute: ({ response }: ActionContext) => response.end(text) })
        export class Early implements UnknownHandler {
          handleUnknownAction(_: string, name: string) { return name === 'old' ? { name: 'echo', params: { slug: 'moved' } } : undefined }
        }
        export class Late implements UnknownHandler {
          handleUnknownAction(namespace: string, name: string) { return name === 'gone' ? undefined : say('no ' + namespace + name) }
          handleUnknownMethod(_: object, method: string) { return say('method ' + method) }
          handleUnknownResult(code: string, context: ActionContext) { return say(code + ' ' + context.application.get('since')) }
        }
        export class Events implements ActionEventListener {
          prepare(action: object, { response }: ActionContext) { response.setHeader('x-action', action.constructor.name) }
          handleException(error: unknown) { return error instanceof RangeError ? 'recovered' : undefined }
        }
        export class Life implements DispatcherListener {
          async dispatcherInitialized(scope: Map<string, unknown>) { scope.set('since', await 'start') }
          dispatcherDestroyed() { console.log('stopped cleanly') }
        }
        export class Odd {
          execute() { return 'strange' }
          fail(): string { throw new RangeError('no') }
        }`,
    },
    async (server, json) => {
      assert.equal(await json('/old'), { slug: 'moved' })
      assert.is((await server.get('/other')).text, 'no /other')
      assert.is((await server.get('/gone')).status, 404)
      assert.is((await server.get('/echo!ghost')).text, 'method ghost')
      const odd = await server.get('/odd')
      assert.equal([odd.text, odd.headers['x-action']], ['strange start', 'Odd'])
      assert.is((await server.get('/throws')).text, 'recovered start')
      assert.is(await server.stop(), 0)
      assert.match(server.output(), 'stopped cleanly')
    },
  ))
