import { assert, test } from '#test'
import { createProject, jsp, strutsXml } from '#test/project'

const action = (name) => `import { ActionSupport } from 'gusset'
export class ${name}Action extends ActionSupport {
  called = ''
  list() { this.called = '${name}.list'; return 'success' }
  doEdit() { this.called = '${name}.doEdit'; return 'success' }
  getSecret() { return 'success' }
  validateList() {}
  takes(id: number) { return String(id) }
  count() { return 3 }
  protected hidden() { return 'success' }
}`

const project = createProject({
  'src/app/UserAction.ts': action('User'),
  'src/app/OrderAction.ts': action('Order'),
  'src/struts.xml': strutsXml(
    `<constant name="struts.enable.DynamicMethodInvocation" value="true"/>
    <constant name="struts.enable.SlashesInActionNames" value="true"/>
    <constant name="gusset.contextPath" value="/store"/>
    <package name="open" namespace="/" extends="struts-default">
      <global-results><result>/WEB-INF/show.jsp</result></global-results>
      <action name="user" class="app.UserAction"/>
      <action name="x_*_*" class="app.UserAction" method="{1}"><result>/WEB-INF/{2}.jsp</result></action>
      <action name="*_*" class="app.{1}Action" method="{2}"/>
      <action name="docs/**" class="app.UserAction"><param name="called">{1}</param></action>
      <action name="one/*" class="app.UserAction"><param name="called">{1}</param></action>
      <action name="back"><result type="redirectAction">user</result></action>
    </package>`,
    '2.3',
  ),
  'webapp/WEB-INF/show.jsp': jsp('<s:property value="called"/>'),
  'webapp/WEB-INF/other.jsp': jsp('other <s:property value="called"/>'),
})
let server
test.before(async () => (server = await project.serve()))
test.after(() => server.stop())
const text = async (path) => (await server.get(`/store${path}`)).text
const status = async (path) => (await server.get(`/store${path}`)).status

test('a wildcard picks a class and a method', async () => {
  assert.equal([await text('/User_list.action'), await text('/Order_list')], ['User.list', 'Order.list'])
})

test('names that the build could tell are in the table, not matched per request', async () => {
  assert.match((await project.generate())['dispatch.ts'], "['Order_list', ")
})

test('a method falls back to its doXxx form', async () => {
  assert.equal([await text('/User_edit'), await text('/user!edit')], ['User.doEdit', 'User.doEdit'])
})

test('one group picks the method at build time, and the other a view per request', async () => {
  assert.equal([await text('/x_list_other'), await text('/x_edit_show')], ['other User.list', 'User.doEdit'])
  assert.is(await status('/x_list_nowhere'), 404)
})

test('a request cannot reach accessors, lifecycle methods, or what is not an action method', async () => {
  const methods =
    'getSecret validateList takes count hidden constructor toString hasErrors clearErrorsAndMessages __proto__'
  for (const method of methods.split(' ')) {
    for (const path of [`/user!${method}`, `/User_${method}`, `/user?method:${method}=1`])
      assert.is(await status(path), 500, path)
  }
})

test('** crosses slashes and * does not', async () => {
  assert.equal([await text('/docs/a/b'), await text('/one/a'), await status('/one/a/b')], ['a/b', 'a', 404])
})

test('what a wildcard matched stays text', async () => {
  assert.is(await text(`/one/${encodeURIComponent('%{1+1}${2}<b>')}`), '%{1+1}${2}&lt;b&gt;')
})

test('the context path is required, and is in redirects', async () => {
  assert.equal([(await server.get('/user')).status, (await server.get('/storefront/user')).status], [404, 404])
  assert.is((await server.get('/store/back')).headers.location, '/store/user.action')
})

test('the generated code passes tsc', async () => assert.is(await project.typecheck(), ''))
