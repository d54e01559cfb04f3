import { assert, test } from '#test'
import { createProject, strutsXml } from '#test/project'

const ending = '<result type="httpheader"><param name="status">204</param></result>'
const application = ({ constants = {}, interceptor = '', source = '', files = {} }) =>
  createProject({
    'src/struts.xml': strutsXml(`
      ${Object.entries(constants)
        .map(([name, value]) => `<constant name="${name}" value="${value}"/>`)
        .join('')}
      <package name="shop" namespace="/" extends="struts-default">
        <action name="go" class="shop.Go">${interceptor}${interceptor.includes('defaultStack') ? '' : '<interceptor-ref name="defaultStack"/>'}${ending}</action>
      </package>`),
    'src/shop/Go.ts': source || `export class Go { count = 0; execute() { return 'success' } }`,
    ...files,
  })
const creating = '<interceptor-ref name="createSession"/>'
const withParam = (name, param, value) =>
  `<interceptor-ref name="${name}"><param name="${param}">${value}</param></interceptor-ref>`

async function assertReports(options, ...expected) {
  const diagnostics = await application(options).diagnostics()
  assert.equal(
    diagnostics.map(({ name }) => name),
    expected.map(([name]) => name),
  )
  for (const [index, [, words]] of expected.entries()) {
    assert.match(`${diagnostics[index].message} ${diagnostics[index].fix}`, words)
  }
}

test('the store is bundled only if something may use it', async () => {
  async function hasStore(options) {
    const project = application(options)
    await project.build()
    return project.read('dist/server.js').includes('GUSSET_SESSION_URL')
  }
  const source = `import type { ActionContext } from 'gusset'
    export class Go { execute({ session }: ActionContext) { return session.has('a') ? 'none' : 'success' } }`
  assert.is(await hasStore({}), false)
  assert.is(await hasStore({ source }), true)
  assert.is(await hasStore({ constants: { 'gusset.session.enabled': true } }), true)
})

test('the cookie follows the constants, and Redis without ioredis says what to install', async () => {
  const constants = {
    'gusset.session.cookieName': 'sid',
    'gusset.session.sameSite': 'None',
    'gusset.session.cookieDomain': 'example.com',
  }
  const project = application({ constants, interceptor: creating })
  const server = await project.serve()
  const { headers } = await server.get('/go.action')
  await server.stop()
  assert.match(headers['set-cookie'][0], /^sid=\w{40}; Domain=example.com; Path=\/; HttpOnly; Secure; SameSite=None$/)
  await assert.rejects(project.serve({ GUSSET_SESSION_URL: 'redis://127.0.0.1:1' }), 'npm install ioredis')
})

test("the timeout is the constant's, else that of web.xml", async () => {
  const files = {
    'webapp/WEB-INF/web.xml':
      '<web-app><session-config><session-timeout>2</session-timeout></session-config></web-app>',
  }
  const settings = async (constants) =>
    (await application({ constants, files, interceptor: creating }).generate())['sessions.ts']
  assert.match(await settings({}), 'timeout: 120000,')
  assert.match(await settings({ 'gusset.session.timeout': 1 }), 'timeout: 60000,')
})

test('the table holds declared classes, their implementations and their former names', async () => {
  const files = {
    'src/shop/types.ts': `
      import 'gusset'
      export interface User { name: string }
      export class Admin implements User { name = '' }
      export class Unrelated { name = '' }
      export class Nest<T> { inner?: Nest<T[]> }
      declare module 'gusset' { interface SessionData { users: Map<string, User[]>; nest: Nest<number> } }`,
  }
  const project = application({ files, constants: { 'gusset.session.renamedClasses': 'old.Boss = shop.Admin' } })
  const table = (await project.generate())['sessions.ts']
  assert.match(table, `name: 'shop.Admin', formerNames: ['old.Boss']`)
  assert.match(table, `name: 'shop.Nest'`)
  assert.not.match(table, 'Unrelated')
  assert.is(await project.typecheck(), '')
})

test('SessionData types what is read and written', async () => {
  const source = `import type { ActionContext } from 'gusset'
    declare module 'gusset' { interface SessionData { count: number } }
    export class Go { execute({ session }: ActionContext) { session.set('count', 'one'); return 'success' } }`
  assert.match(await application({ source }).typecheck(), `'string' is not assignable to parameter of type 'number'`)
})

test('invalid_session_setting', async () => {
  for (const [name, value] of Object.entries({ cookieName: 'a b', sameSite: 'loose', renamedClasses: 'a.B=a.C' })) {
    const constants = { [`gusset.session.${name}`]: value }
    await assertReports({ constants, interceptor: creating }, ['invalid_session_setting', `"${value}"`])
  }
})

test('unstorable_session_value', async () => {
  const types = `import 'gusset'
    export class Vault { #secret = 1; open() { return this.#secret } }
    declare module 'gusset' { interface SessionData { vaults: Vault[]
      later: Promise<string> } }`
  await assertReports(
    { files: { 'src/shop/types.ts': types } },
    ['unstorable_session_value', 'the class Vault, which has #private members'],
    ['unstorable_session_value', 'a promise'],
  )
})

test('unknown_scoped_property', async () => {
  await assertReports({ interceptor: withParam('scope', 'session', 'cuont') }, [
    'unknown_scoped_property',
    'Did you mean "count"?',
  ])
})

test('unusable_scoped_model', async () => {
  const source = `import type { ScopedModelDriven } from 'gusset'
    interface Model { name: string }
    export class Draft { name = '' }
    export class Go implements ScopedModelDriven<Model> {
      getModel(): Model | null { return null }
      setModel(_model: Model) {}
      execute() { return 'success' }
    }`
  for (const [interceptor, words] of [
    ['', 'is not an exported class'],
    [withParam('defaultStack', 'scopedModelDriven.className', 'shop.Draf'), 'Did you mean "shop.Draft"?'],
    [withParam('defaultStack', 'scopedModelDriven.className', 'shop.Go'), 'does not fit'],
  ]) {
    await assertReports({ source, interceptor }, ['unusable_scoped_model', words])
  }
})

test('a mode that does not exist is reported', async () => {
  await assertReports({ interceptor: withParam('store', 'operationMode', 'KEEP') }, [
    'invalid_param',
    'STORE, RETRIEVE',
  ])
})
