// Migrates, builds and starts real applications, and prints a table:
// node --import tsx scripts/migrate-corpus.ts <index.json> <folder of checkouts> <new folder> [name...]
// It uses the built package. Nothing of an application's own is compiled or run.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { CheckReport } from '../generator/reports/check.js'

interface Application {
  readonly name: string
  readonly entry: string
}

const repository = fileURLToPath(new URL('..', import.meta.url))
const [index, checkouts, output, ...only] = process.argv.slice(2).map((word, at) => (at < 3 ? resolve(word) : word))
if (!index || !checkouts || !output || !existsSync(join(repository, 'dist'))) {
  console.error(
    'Usage, after npm run build: scripts/migrate-corpus.ts <index.json> <folder of checkouts> <new folder> [name...]',
  )
  process.exit(2)
}

/** What a command prints also goes to a log. */
function run(log: string, script: string, ...args: string[]): { passed: boolean; stdout: string } {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(repository, script), ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  })
  writeFileSync(log, stdout + stderr)
  return { passed: status === 0, stdout }
}

/** Whether the server listens and answers. */
async function starts(server: string): Promise<boolean> {
  const child = spawn(process.execPath, [server], { env: { HOST: '127.0.0.1', PORT: '0' }, timeout: 60_000 })
  const closed = once(child, 'close')
  let printed = ''
  let url: string | undefined
  child.stderr.on('data', (chunk) => (printed += chunk))
  for await (const chunk of child.stdout.iterator({ destroyOnReturn: false })) {
    printed += chunk
    url = /Listening on (http:\/\/[\d.:]+)/.exec(printed)?.[1]
    if (url) break
  }
  const answers =
    url !== undefined &&
    (await fetch(url, { redirect: 'manual' })
      .then(({ body }) => body?.cancel())
      .then(
        () => true,
        () => false,
      ))
  child.stdout.resume()
  child.kill()
  await closed
  writeFileSync(`${server}.log`, printed)
  return answers
}

async function cellsOf({ name, entry }: Application, from: string, project: string): Promise<string[]> {
  const { stdout } = run(
    `${project}.json`,
    'bin/gusset.js',
    'migrate',
    from,
    '--out',
    project,
    '--config',
    entry,
    '--json',
  )
  if (!stdout) return [name, 'crashed']
  const { actions, methods, views }: CheckReport = JSON.parse(stdout)
  const builds = run(`${project}.build.log`, 'bin/gusset.js', 'build', project).passed
  const listens = builds && (await starts(join(project, 'dist/server.js')))
  mkdirSync(join(project, 'node_modules'))
  symlinkSync(repository, join(project, 'node_modules/gusset'))
  symlinkSync(join(repository, 'node_modules/@types'), join(project, 'node_modules/@types'))
  const isTyped = run(`${project}.tsc.log`, 'node_modules/typescript/bin/tsc', '-p', project).passed
  const answers = [builds, listens, isTyped].map((passed) => (passed ? 'yes' : 'no'))
  return [
    name,
    ...answers,
    `${actions.ready}/${actions.total}`,
    `${methods.toPort}`,
    `${views.compiled}/${views.total}`,
  ]
}

mkdirSync(output, { recursive: true })
console.log('| Application | Builds | Starts | Passes tsc | Actions ready | Methods to port | Views compiled |')
console.log(`${'| --- '.repeat(7)}|`)
for (const application of JSON.parse(readFileSync(index, 'utf8')) as Application[]) {
  if (only.length > 0 && !only.includes(application.name)) continue
  const cells = await cellsOf(application, join(checkouts, application.name), join(output, application.name))
  console.log(`| ${cells.join(' | ')} |`)
}
