import { assert, test } from '#test'
import { action, application, ref } from './application.js'

const page = (name: string, refs = '', type = 'Plain') =>
  `<action name="${name}" class="app.${type}">${refs}<result>/script.view.ts</result></action>`

const app = application({
  constants: { 'gusset.principalProvider': 'app.FromHeader' },
  actions: [
    action('plain', 'Plain'),
    action(
      'open',
      'Plain',
      ['fetchMetadata', 'coop', 'coep'].map((name) => ref(name, { exemptedPaths: '/open' })).join(''),
    ),
    action('strict', 'Plain', ref('coep') + ref('coop', { mode: 'same-origin-allow-popups' })),
    '<action name="ownRefusal" class="app.Plain"><result name="403" type="httpheader"><param name="status">418</param></result></action>',
    page('page'),
    page('pageWithoutPolicy', ref('noop')),
    page('enforced', ref('csp', { enforcingMode: 'true', reportUri: '/report', reportTo: 'main' })),
    action('enforcedData', 'Plain', ref('csp', { enforcingMode: 'true' })),
    page('ownPolicy', ref('csp', { cspSettingsClassName: 'app.Policy' })),
    page('actionPolicy', '', 'WithPolicy'),
    action('read', 'Verbs'),
    action('save', 'Verbs', '', 'save'),
    action('update', 'Verbs', '', 'update'),
    action('overridden', 'MoreVerbs', '', 'save'),
    action('hiddenClass', 'BelowHidden'),
    action('hiddenMethod', 'BelowHidden', '', 'update'),
    action('methodAware', 'MethodAware'),
    action('admin', 'Plain', ref('roles', { allowedRoles: 'admin, editor', disallowedRoles: 'banned' })),
    action('computed', 'Who', ref('roles', { allowedRoles: '${needed}' })),
    action('who', 'Who'),
  ],
  results: ['success', 'wrong'],
  imports: `HttpPost, type ActionContext, type CspSettings, type CspSettingsAware,
    type HttpMethodAware, type PrincipalAware, type PrincipalProvider, type PrincipalProxy`,
  classes: {
    Plain: '{}',
    Policy: `implements CspSettings { directives(nonce: string) { return 'script-src nonce-' + nonce } }`,
    WithPolicy: `implements CspSettingsAware { getCspSettings() { return { directives: () => 'img-src *' } } }`,
    MethodAware: `implements HttpMethodAware {
      seen = ''
      setMethod(method: string) { this.seen = method }
      getBadRequestResultName() { return 'wrong' }
      @HttpPost override execute() { return 'success' }
    }`,
    FromHeader: `implements PrincipalProvider {
      async principalOf({ request }: ActionContext) {
        const roles = request.header('x-roles')
        return roles ? { name: 'ann', roles: roles.split(',') } : undefined
      }
    }`,
    Who: `implements PrincipalAware {
      needed = 'a, b'
      who = ''
      withPrincipalProxy(proxy: PrincipalProxy) { this.who = proxy.getRemoteUser() + ' ' + proxy.isUserInRole('a') }
    }`,
  },
  files: {
    'src/app/Verbs.ts': `import { ActionSupport, AllowedHttpMethod, HttpGet, HttpPost } from 'gusset'
      @HttpGet export class Verbs extends ActionSupport {
        @HttpPost save() { return 'success' }
        @AllowedHttpMethod('PUT', 'PATCH') update() { return 'success' }
      }`,
    'src/app/MoreVerbs.ts': `import { Verbs } from './Verbs.js'
      export class MoreVerbs extends Verbs { override save() { return 'success' } }`,
    'src/app/BelowHidden.ts': `import { ActionSupport, AllowedHttpMethod, HttpPost } from 'gusset'
      @HttpPost class Hidden extends ActionSupport { @AllowedHttpMethod('PATCH') update() { return 'success' } }
      export class BelowHidden extends Hidden { override update() { return 'success' } }`,
    'webapp/script.view.ts': `import { type ActionSupport, cspNonce, html } from 'gusset'
      export default ({ context }: ActionSupport) => html\`\${cspNonce(context)} \${cspNonce(context)}\``,
  },
})

const status = async (path: string, method = 'GET', headers = {}) => (await app.get(path, { method, headers })).status
const reportOnly = 'content-security-policy-report-only'

test('the application builds cleanly', async () => {
  assert.equal(await app.typeErrors(), '')
  assert.equal(await app.diagnosticNames(), [])
})

test('coop and coep send their headers, except to an exempted path', async () => {
  const policies = async (path: string) =>
    Object.entries((await app.get(path)).headers)
      .sort()
      .filter(([name]) => name.startsWith('cross-origin'))
      .map((pair) => pair.join(': '))
  assert.equal(await policies('/plain'), [
    'cross-origin-embedder-policy-report-only: require-corp',
    'cross-origin-opener-policy: same-origin',
  ])
  assert.equal(await policies('/strict'), [
    'cross-origin-embedder-policy: require-corp',
    'cross-origin-opener-policy: same-origin-allow-popups',
  ])
  assert.equal(await policies('/open'), [])
  assert.is((await policies('/open.action')).length, 2)
})

test('fetchMetadata lets another site link here, and no more', async () => {
  const from = (site: string, dest = 'document') => ({ 'sec-fetch-site': site, 'sec-fetch-dest': dest })
  assert.is(await status('/plain', 'GET', from('cross-site')), 200)
  assert.is(await status('/plain', 'POST', from('cross-site')), 403)
  assert.is(await status('/plain', 'GET', from('cross-site', 'embed')), 403)
  assert.is(await status('/plain', 'POST', from('same-origin')), 200)
  assert.is(await status('/plain', 'POST'), 200)
  assert.is(await status('/open', 'POST', from('cross-site')), 200)
  assert.is(await status('/ownRefusal', 'POST', from('cross-site')), 418)
  assert.match((await app.get('/plain')).headers.vary ?? '', 'Sec-Fetch-Site')
})

test('csp makes one nonce for a page that takes it, and no session', async () => {
  const response = await app.get('/page')
  const [nonce, again] = response.text.split(' ')
  assert.match(nonce ?? '', /^[\w-]{24}$/)
  assert.is(again, nonce)
  assert.match(response.headers[reportOnly] ?? '', `script-src 'nonce-${nonce}' 'strict-dynamic'`)
  assert.is(response.headers['set-cookie'], undefined)
  assert.not.match((await app.get('/page')).text, nonce ?? '')
})

test('csp sends no policy that could do nothing', async () => {
  assert.is((await app.get('/plain')).headers[reportOnly], undefined)
  const response = await app.get('/pageWithoutPolicy')
  assert.equal([response.text, response.headers[reportOnly]], [' ', undefined])
})

test('an enforced policy is sent with or without a nonce', async () => {
  const policy = async (path: string) => (await app.get(path)).headers['content-security-policy'] ?? ''
  assert.match(await policy('/enforced'), /'nonce-.*; report-uri \/report; report-to main$/)
  assert.is(
    await policy('/enforcedData'),
    "object-src 'none'; script-src 'strict-dynamic' http: https:; base-uri 'none'",
  )
})

test('a class or the action may give the policy', async () => {
  const response = await app.get('/ownPolicy')
  assert.is(response.headers[reportOnly], `script-src nonce-${response.text.split(' ')[0]}`)
  assert.is((await app.get('/actionPolicy')).headers[reportOnly], 'img-src *')
})

const statuses = (path: string) => Promise.all(['GET', 'HEAD', 'POST', 'PATCH'].map((method) => status(path, method)))

test("httpMethod goes by the method's marks, else by the class's", async () => {
  assert.equal(await statuses('/read'), [200, 200, 405, 405])
  assert.equal(await statuses('/save'), [405, 405, 200, 405])
  assert.equal(await statuses('/overridden'), [405, 405, 200, 405])
  assert.equal(await statuses('/update'), [405, 405, 405, 200])
  assert.is((await app.get('/update')).headers.allow, 'PUT, PATCH')
  assert.is(await app.resultOf('/methodAware'), 'wrong')
  assert.is((await app.fields('/methodAware')).seen, 'GET')
})

test('httpMethod keeps the marks of a base class that is not exported', async () => {
  assert.equal(await statuses('/hiddenClass'), [405, 405, 200, 405])
  assert.equal(await statuses('/hiddenMethod'), [405, 405, 405, 200])
})

test('roles needs an allowed role and no disallowed one', async () => {
  const as = (path: string, roles: string) => status(path, 'GET', { 'x-roles': roles })
  assert.equal(
    await Promise.all(['', 'guest', 'editor', 'admin,banned'].map((roles) => as('/admin', roles))),
    [403, 403, 200, 403],
  )
  assert.equal([await as('/computed', 'b'), await as('/computed', 'c')], [200, 403])
})

test('a PrincipalAware action is told who asks', async () => {
  assert.is((await app.fields('/who', { headers: { 'x-roles': 'a' } })).who, 'ann true')
  assert.is((await app.fields('/who')).who, 'undefined false')
})
