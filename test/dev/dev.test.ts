import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { assert, test } from '#test'
import { browserTest } from '#test/browser'
import { createProject, jsp, readTree, repository, runCli, strutsXml } from '#test/project'
import { httpClient, until } from '#test/server'

const xml = (view = 'hello') =>
  strutsXml(`<constant name="struts.devMode" value="true"/><package name="p" namespace="/" extends="struts-default">
    <action name="hello" class="app.Hello"><result>/WEB-INF/${view}.jsp</result></action>
    <action name="pid" class="app.Hello" method="pid"/><action name="exit" class="app.Hello" method="exit"/>
  </package>`)
const action = (statement) => `import { ActionSupport } from 'gusset'
export class Hello extends ActionSupport {
  word = ''
  visits = 0
  get fragile(): string { throw new Error('in a getter') }
  execute() {
    this.visits = Number(this.context.session.get('visits') ?? 0) + 1
    this.context.session.set('visits', this.visits)
    ${statement}
    return 'success'
  }
  pid() { this.context.response.end(String(process.pid)) }
  exit(): void { process.exit(3) }
}`
const page = (text) => jsp(`<h1>${text} \${word}</h1><p id="visits">\${visits}</p>`)

const project = createProject({
  'src/struts.xml': xml(),
  'src/app/Hello.ts': action("this.word = 'one'"),
  'webapp/WEB-INF/hello.jsp': page('Hello'),
  'webapp/WEB-INF/other.jsp': page('Other'),
})
let dev
let client
let url
let output = ''
const printed = (pattern) =>
  until(
    () => pattern.test(output),
    () => `${pattern} in\n${output}`,
  )

test.before(async () => {
  const command = [
    '--import',
    import.meta.resolve('tsx'),
    join(repository, 'test/harness/gusset.ts'),
    'dev',
    project.dir,
    '--port',
    '0',
  ]
  dev = spawn(process.execPath, command)
  process.on('exit', () => dev.kill('SIGKILL'))
  for (const stream of [dev.stdout, dev.stderr]) stream.on('data', (chunk) => (output += chunk))
  await printed(/Listening on/)
  url = /Listening on (\S+)/.exec(output)[1]
  client = httpClient(url)
})

browserTest('a browser sees each edit, an error and its recovery, and keeps its session', async (tab) => {
  const heading = (text) => tab.locator('h1', { hasText: text }).waitFor()
  await tab.goto(`${url}/hello`)
  await heading('Hello one')
  project.write({ 'src/app/Hello.ts': action("this.word = 'two'") })
  await heading('Hello two')
  project.write({ 'src/struts.xml': xml('other') })
  await heading('Other two')
  project.write({ 'webapp/WEB-INF/other.jsp': page('Edited') })
  await heading('Edited two')

  project.write({ 'src/struts.xml': xml('other').replace('"hello" class="app.Hello"', '"hello" class="app.Helo"') })
  await heading('The build failed')
  assert.match(await tab.locator('pre b').innerText(), 'app.Helo')
  await printed(/unknown_class.*Did you mean "app.Hello"/s)
  project.write({ 'src/struts.xml': xml() })
  await heading('Hello two')

  project.write({ 'src/app/Hello.ts': action("throw new RangeError('<i>broken</i>')") })
  await heading('RangeError: <i>broken</i>')
  assert.match(await tab.locator('pre b').innerText(), 'throw new RangeError')
  project.write({ 'src/app/Hello.ts': action("this.word = 'three'") })
  await heading('Hello three')
  assert.ok(Number(await tab.locator('#visits').innerText()) >= 7)
})

browserTest('the route browser searches, explains and draws', async (tab) => {
  await tab.goto(`${url}/_gusset/`)
  await tab.getByLabel('Search the routes').fill('execute')
  assert.equal(await tab.locator('nav li:visible').allInnerTexts(), ['/hello\nHello.execute'])
  await tab.keyboard.press('Enter')
  await tab.locator('h1', { hasText: '/hello.action' }).waitFor()
  assert.equal(await tab.locator('svg g text').allTextContents(), ['/hello', 'hello.jsp'])
  await tab.getByText('leave no code').click()
  assert.match(await tab.locator('tr', { hasText: 'prepare' }).first().innerText(), 'no code')
})

test('a request that arrives during a rebuild waits for the new code', async () => {
  project.write({ 'src/app/Hello.ts': action("this.word = 'fresh'") })
  const answers = []
  while (!answers.at(-1)?.text.includes('fresh')) answers.push(await client.get('/hello'))
  assert.equal([...new Set(answers.map(({ status }) => status))], [200])
})

test('the route browser follows a method that an edit inside another has moved', async () => {
  const browse = async () => (await client.get('/_gusset?route=/pid')).text
  assert.match(await browse(), 'src/app/Hello.ts:12')
  project.write({ 'src/app/Hello.ts': action("\n\nthis.word = 'lower'") })
  await until(async () => (await client.get('/hello')).text.includes('lower'))
  assert.match(await browse(), 'src/app/Hello.ts:14')
})

test('a stack trace points into the sources and the view', async () => {
  project.write({ 'webapp/WEB-INF/hello.jsp': jsp('${word}\n\n<s:property value="fragile"/>') })
  await until(async () => (await client.get('/hello')).status === 500)
  assert.match(
    (await client.get('/hello')).text,
    /src\/app\/Hello\.ts:5:\d+.*at renderHello \(webapp\/WEB-INF\/hello\.jsp:3/s,
  )
  await printed(/in a getter.*> 5 \|/s)
})

test('a 404 lists near routes, and a dropped parameter is logged with the reason', async () => {
  const { status, text } = await client.get('/old/helo.action')
  assert.equal([status, text.includes('/hello.action')], [404, true])
  await client.get('/pid?word=x')
  await printed(/"word" was dropped: the property is not a Param/)
})

test('it answers only to the names of this machine', async () => {
  assert.is((await client.get('/_gusset/', { host: 'other.example' })).status, 403)
})

test('an action may import the generated application, and be extended by another', async () => {
  const base = `import { ActionSupport } from 'gusset'
    import { app } from '../../generated/app.js'
    export class Base extends ActionSupport {
      async execute(): Promise<void> { this.context.response.end(await (await app.fetch(new Request('http://localhost/pid'))).text()) }
    }`
  const more = '<action name="base" class="app.Base"/><action name="heir" class="app.Heir"/></package>'
  project.write({
    'src/app/Base.ts': base,
    'src/app/Heir.ts': "import { Base } from './Base.js'\nexport class Heir extends Base {}",
    'src/struts.xml': xml().replace('</package>', more),
  })
  await until(async () => /^\d+$/.test((await client.get('/heir')).text))
  assert.is((await client.get('/heir')).text, (await client.get('/pid')).text)
})

test('it follows a script that only the bundler reads', async () => {
  const source = action('this.word = word').replace(
    'export class',
    "import { word } from '../../lib/word.js'\nexport class",
  )
  project.write({
    'lib/word.d.ts': 'export declare const word: string',
    'lib/word.js': "export const word = 'early'",
    'src/app/Hello.ts': source,
    'webapp/WEB-INF/hello.jsp': page('Hello'),
  })
  await until(async () => (await client.get('/hello')).text.includes('Hello early'))
  project.write({ 'lib/word.js': "export const word = 'late'" })
  await until(async () => (await client.get('/hello')).text.includes('Hello late'))
})

test('a module that throws as it loads is shown with its place, until it is mended', async () => {
  project.write({ 'lib/word.js': "export const word = 'mended'\nthrow new Error('while loading')" })
  await until(async () => (await client.get('/hello')).status === 500)
  assert.match((await client.get('/hello')).text, /could not start.*while loading.*lib\/word\.js:2/s)
  project.write({ 'lib/word.js': "export const word = 'mended'" })
  await until(async () => (await client.get('/hello')).text.includes('Hello mended'))
})

test('an application that exits comes back with the next save', async () => {
  await client.get('/exit')
  await until(async () => (await client.get('/pid')).text.includes('has exited'))
  project.write({ 'webapp/WEB-INF/hello.jsp': page('Back') })
  await until(async () => (await client.get('/hello')).text.includes('Back'))
})

test('a busy port gets a clear message', async () => {
  const { status, stderr } = await runCli('dev', project.dir, '--port', new URL(url).port)
  assert.equal([status, /Port \d+ is in use/.test(stderr)], [2, true])
})

test('Ctrl-C leaves no process behind', async () => {
  const children = () =>
    [
      ...execFileSync('ps', ['-A', '-o', 'pid,ppid,args'], { encoding: 'utf8' }).matchAll(
        new RegExp(`(\\d+) +${dev.pid} .*standby`, 'g'),
      ),
    ].map(([, pid]) => pid)
  await until(() => children().length === 2)
  const workers = children()
  dev.kill('SIGINT')
  assert.equal(await once(dev, 'close'), [0, null])
  for (const worker of workers) assert.throws(() => process.kill(Number(worker), 0), 'ESRCH')
})

test('no dev code is in a production bundle, whatever struts.devMode says', async () => {
  const devOnly = /x-gusset-failure|was dropped|runDevWorker/
  assert.match(project.read('.gusset/server.mjs'), devOnly)
  await project.build()
  for (const [path, text] of Object.entries(readTree(join(project.dir, 'dist'))))
    if (path.endsWith('.js')) assert.not.match(text, devOnly)
})
