import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { assert, test } from '#test'
import { createProject, jsp, strutsXml } from '#test/project'

const npm = (cwd, ...args) => execFileSync('npm', [...args, '--offline', '--silent'], { cwd, encoding: 'utf8' }).trim()

const plugin = createProject({
  'package.json': JSON.stringify({ name: '@acme/stamp', version: '1.0.0', type: 'module', exports: './index.js' }),
  'struts-plugin.xml': strutsXml(
    '<constant name="struts.action.extension" value="go"/><bean name="clock" class="@acme/stamp#Clock"/><include file="parts/package.xml"/>',
  ),
  'parts/package.xml': strutsXml(`
    <package name="stamp-default" extends="struts-default" abstract="true">
      <result-types><result-type name="shout" class="../lib/shout.js#Shout"/></result-types>
      <interceptors>
        <interceptor name="stamp" class="@acme/stamp#Stamp"><param name="label">plugin</param></interceptor>
        <interceptor-stack name="stampStack"><interceptor-ref name="stamp"/><interceptor-ref name="defaultStack"/></interceptor-stack>
      </interceptors>
      <default-interceptor-ref name="stampStack"/>
    </package>
    <package name="stamp" namespace="/stamp" extends="stamp-default">
      <action name="about"><result type="shout"><param name="text">about</param></result></action>
    </package>`),
  'index.js': `export class Clock { now() { return 'noon' } }
    export class Stamp {
      label = ''
      intercept(invocation) {
        invocation.context.response.setHeader('x-stamp', this.label)
        return invocation.invoke()
      }
    }`,
  'index.d.ts': `import type { ActionInvocation } from 'gusset'
    export class Clock { now(): string }
    export class Stamp { label: string; intercept(invocation: ActionInvocation): Promise<string> }`,
  'lib/shout.js': `export class Shout { text = ''; execute(context) { context.response.end(this.text.toUpperCase()) } }`,
  'lib/shout.d.ts': `import type { ActionContext } from 'gusset'\nexport class Shout { text: string; execute(context: ActionContext): void }`,
  'static/stamp/logo.svg': '<svg/>',
})
const project = createProject({
  'src/struts.xml': strutsXml(
    '<package name="app" extends="stamp-default"><action name="time" class="TimeAction"><result>/WEB-INF/time.jsp</result></action></package>',
  ),
  'src/TimeAction.ts': `import type { Clock } from '@acme/stamp'
    export class TimeAction {
      time: string
      constructor(clock: Clock) { this.time = clock.now() }
      execute() { return 'success' }
    }`,
  'webapp/WEB-INF/time.jsp': jsp('<s:property value="time"/>'),
})

npm(project.dir, 'install', '--no-audit', join(plugin.dir, npm(plugin.dir, 'pack')))
let server = await project.serve()
test.after(() => server.stop())

test('a plugin from a tarball brings constants, packages, interceptors and beans', async () => {
  const { text, headers } = await server.get('/time.go')
  assert.equal([text, headers['x-stamp']], ['noon', 'plugin'])
})

test('it brings actions and result types', async () => {
  assert.is((await server.get('/stamp/about.go')).text, 'ABOUT')
})

test('its static folder is served, and nothing else of it', async () => {
  const { text, headers } = await server.get('/struts/stamp/logo.svg')
  assert.equal([text, headers['content-type']], ['<svg/>', 'image/svg+xml'])
  for (const path of ['/struts/index.js', '/struts/../index.js']) assert.ok((await server.get(path)).status >= 400)
})

test('the generated code passes tsc --strict', async () => {
  assert.equal([await project.diagnostics(), await project.typecheck()], [[], ''])
})

test('a constant moves its static files', async () => {
  project.write({ 'src/struts.properties': 'struts.ui.staticContentPath=/assets' })
  await server.stop()
  server = await project.serve()
  const statuses = [await server.get('/assets/stamp/logo.svg'), await server.get('/struts/stamp/logo.svg')]
  assert.equal(
    statuses.map(({ status }) => status),
    [200, 404],
  )
})
