import { execFile } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { publint } from 'publint'
import { assert, test } from '#test'
import { repository, runCli, temporaryFolder } from '#test/project'
import { startServer } from '#test/server'

// What npm sets for this run's own scripts would send the inner installs to this package.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/i.test(name)),
)

async function run(cwd, program, ...args) {
  const { stdout } = await promisify(execFile)(program, args, { cwd, env }).catch((error) => {
    throw new Error(`${program} ${args.join(' ')}\n${error.stdout}${error.stderr}`)
  })
  return stdout
}
const install = (cwd, ...what) => run(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...what)

/** A repository that holds this working tree, as a fresh clone would. */
const source = temporaryFolder()
test.before(async () => {
  const files = await run(repository, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  for (const file of files.split('\0'))
    if (file && existsSync(join(repository, file))) cpSync(join(repository, file), join(source, file))
  await run(source, 'git', 'init', '-q')
  await run(source, 'git', 'add', '-A')
  await run(source, 'git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', 'commit', '-qm', 'Snapshot')
})

async function startFrom(specifier, scripts) {
  const host = join(temporaryFolder(), 'mes projets à moi')
  mkdirSync(host)
  writeFileSync(join(host, 'package.json'), '{}')
  await install(host, specifier)
  await run(host, 'npx', '--no', 'gusset', 'init', 'livre d’or')

  const app = join(host, 'livre d’or')
  await install(app)
  for (const script of scripts) await run(app, 'npm', 'run', script)
  for (const folder of [app, host]) rmSync(join(folder, 'node_modules'), { recursive: true })

  const server = await startServer(join(app, 'dist/server.js'))
  try {
    assert.match((await server.post('/sign', { name: '' })).text, 'Enter your name.')
    assert.is((await server.post('/sign', { name: '<Zoë>' })).status, 302)
    assert.match((await server.get('/')).text, '<b>&lt;Zoë&gt;</b>')
    assert.is((await server.get('/site.css')).status, 200)
  } finally {
    await server.stop()
  }
}

test('from a tarball: it is clean under publint, and the starter builds, checks, tests and runs without Gusset', async () => {
  await run(source, 'npm', 'ci', '--include=dev', '--prefer-offline', '--no-audit', '--no-fund')
  const tarball = join(source, (await run(source, 'npm', 'pack', '--ignore-scripts', '--silent')).trim())
  const { messages } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer } })
  assert.equal(messages, [])
  await startFrom(tarball, ['check', 'test', 'build'])
})

test('from a git URL', () => startFrom(`git+${pathToFileURL(source)}`, ['build']))

test('init never overwrites', async () => {
  const dir = temporaryFolder()
  writeFileSync(join(dir, 'README.md'), 'mine')
  const { status, stderr } = await runCli('init', dir)
  assert.equal([status, readFileSync(join(dir, 'README.md'), 'utf8'), existsSync(join(dir, 'src'))], [2, 'mine', false])
  assert.match(stderr, 'README.md already')
})
