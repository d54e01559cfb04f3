import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { assert, test } from '#test'
import { createProject, jsp, readTree, repository, runCli, strutsXml } from '#test/project'
import { main } from '../../generator/cli/main.js'
import { Terminal } from '../../generator/cli/terminal.js'

const xml = (actions) =>
  strutsXml(`<package name="shop" namespace="/shop" extends="struts-default">\n${actions}\n</package>`)
const cart = '<action name="cart" class="shop.Cart"><result>/WEB-INF/cart.jsp</result></action>'
const files = {
  'src/struts.xml': xml(cart),
  'src/shop/Cart.ts': "export class Cart { items = 2; execute() { return 'success' } }",
  'webapp/WEB-INF/cart.jsp': jsp('<s:property value="items"/>'),
  'webapp/site.css': 'b{}',
}

test('--help and --version', async () => {
  assert.match((await runCli('--help')).stdout, /generate \[dir\].*build \[dir\]/s)
  assert.match((await runCli('routes', '--help')).stdout, '--config-only')
  assert.is(
    (await runCli('--version')).stdout.trim(),
    JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8')).version,
  )
})

test('a wrong call exits with 2 and names the cause', async () => {
  const { dir } = createProject(files)
  const calls = [
    [[], 'Usage'],
    [['biuld'], 'Did you mean "build"?'],
    [['build', '--strcit'], 'Did you mean "--strict"?'],
    [['build', '--source'], 'needs a DIR'],
    [['build', join(dir, 'nowhere')], 'no folder'],
    [['build', dir, 'extra'], '"extra"'],
    [['build', dir, '--source', 'lib'], 'no source folder lib'],
    [['build', dir, '--out', '.'], 'holds the project'],
  ]
  for (const [args, words] of calls) {
    const { status, stderr } = await runCli(...args)
    assert.is(status, 2, String(args))
    assert.match(stderr, words)
  }
})

test('routes lists actions and routes, and --config-only opens no class', async () => {
  const project = createProject({
    ...files,
    'src/struts.xml': xml(`${cart}\n${cart.replace('shop.Cart', 'shop.Missing')}`),
  })
  const { status, stdout } = await runCli('routes', project.dir, '--json', '--config-only')
  const { actions, routes, dialect } = JSON.parse(stdout)
  assert.equal([status, dialect, routes.map(({ url }) => url)], [0, 'struts-7', ['/shop/cart.action']])
  assert.equal(
    actions.map((action) => [action.class, action.method, action.file, action.line, action.shadowed]),
    [
      ['shop.Cart', 'execute', 'src/struts.xml', 4, true],
      ['shop.Missing', 'execute', 'src/struts.xml', 5, false],
    ],
  )
  const full = await runCli('routes', project.dir, '--json')
  assert.equal(
    [full.status, JSON.parse(full.stdout).diagnostics.some(({ name }) => name === 'unknown_class')],
    [1, true],
  )
  assert.match((await runCli('routes', project.dir, '--config-only')).stdout, 'with the defaults of Struts 7')
  assert.match(
    (await runCli('routes', project.dir, '--config-only', '--constants')).stdout,
    /struts\.action\.extension +action,, +default/,
  )
})

test('check counts, writes nothing, and fails on warnings only with --strict', async () => {
  const project = createProject({ ...files, 'webapp/WEB-INF/java.jsp': '<% run(); %>' })
  const { status, stdout } = await runCli('check', project.dir, '--json')
  const { actions, views } = JSON.parse(stdout)
  assert.equal([status, actions, views], [0, { total: 1, ready: 1 }, { total: 2, compiled: 1 }])
  assert.is((await runCli('check', project.dir, '--strict')).status, 1)
  assert.not.ok(existsSync(join(project.dir, 'generated')))
})

test('colour only on a terminal', async () => {
  const { dir } = createProject({ 'src/struts.xml': '<struts><package></struts>' })
  assert.not.match((await runCli('check', dir)).stderr, '\x1b')
  let shown = ''
  const screen = { isTTY: true, write: (text) => (shown += text) }
  delete process.env.NO_COLOR
  process.env.TERM = 'xterm'
  await main(['check', dir], new Terminal(screen, screen))
  assert.ok(/\[[\d;]+m/.test(shown) && shown.includes('Reading the configuration'))
})

test('options stand in package.json, and flags win', async () => {
  const project = createProject({
    'package.json': JSON.stringify({ gusset: { source: ['lib'], web: 'pages', out: 'target' } }),
    ...Object.fromEntries(
      Object.entries(files).map(([path, text]) => [path.replace('src', 'lib').replace('webapp', 'pages'), text]),
    ),
  })
  assert.is((await runCli('build', project.dir, '--strict', '--out', 'other')).status, 0)
  assert.equal(
    ['other/server.js', 'target'].map((path) => existsSync(join(project.dir, path))),
    [true, false],
  )
  project.write({ 'package.json': '{ "gusset": { "sources": "lib" } }' })
  assert.match((await runCli('build', project.dir)).stderr, 'no option "sources"')
})

test('output is the same bytes in any folder, and is written only when it changes', async () => {
  const [project, twin] = [createProject(files), createProject(files)]
  assert.equal(await project.generate(), await twin.generate())
  await project.build()
  const stamps = () =>
    ['dist/server.js', 'dist/web/site.css', 'generated/app.ts'].map((path) => statSync(join(project.dir, path)).ino)
  const before = stamps()
  assert.equal([(await project.build()).changed, stamps()], [[], before])
  rmSync(join(project.dir, 'generated/dispatch.ts'))
  assert.equal((await project.build()).changed, ['dispatch.ts'])
})

test("stale files go, and the user's own stay", async () => {
  const project = createProject({ ...files, 'generated/notes.md': 'mine', 'dist/other.js': 'mine' })
  await project.build()
  project.write({ 'src/struts.xml': strutsXml(''), 'webapp/site.css': null })
  await project.build()
  const left = [
    ...Object.keys(readTree(join(project.dir, 'generated'))),
    ...Object.keys(readTree(join(project.dir, 'dist'))),
  ]
  assert.equal(
    left.filter((path) => /shop|cart|site|notes|other/.test(path)),
    ['notes.md', 'other.js'],
  )
})

test('a failed build leaves the last good output in place, even if only the bundler objects', async () => {
  const project = createProject(files)
  await project.build()
  const output = () => ['generated', 'dist'].map((folder) => readTree(join(project.dir, folder)))
  const good = output()
  project.write({ 'src/struts.xml': xml(cart.replace('shop.Cart', 'shop.Crat')) })
  await assert.rejects(project.build(), /unknown_class.*Did you mean "shop.Cart"/s)
  project.write({
    'src/struts.xml': xml(cart.replace('"cart"', '"basket"')),
    'src/shop/Cart.ts': `import './missing.js'\n${files['src/shop/Cart.ts']}`,
  })
  await assert.rejects(
    project.build(),
    ({ diagnostics }) => diagnostics[0].name === 'bundle_failed' && diagnostics[0].file === 'src/shop/Cart.ts',
  )
  assert.equal(output(), good)
})

test('a reader that closes the pipe early is no failure', async () => {
  const command = [join(repository, 'test/harness/gusset.ts'), 'routes', createProject(files).dir, '--config-only']
  const child = spawn(process.execPath, ['--import', import.meta.resolve('tsx'), ...command])
  child.stdout.destroy()
  const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')])
  assert.equal([status, String(errors)], [0, ''])
})
