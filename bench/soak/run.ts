// A mixed load on a built server, with every answer checked: npm run bench:soak -- [--minutes 10] [--rate 150] [--leak]
import { randomInt } from 'node:crypto'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { createProject, readTree, temporaryFolder } from '../../test/harness/project.js'
import { startServer } from '../../test/harness/server.js'
import { Client, paceOf } from './client.js'
import { allowedBytesPerRequest, allowedNativeBytesPerRequest, growth, type Sample } from './verdict.js'
import { content, visits } from './visits.js'

const { values: options } = parseArgs({
  options: {
    minutes: { type: 'string', default: '10' },
    rate: { type: 'string', default: '150' },
    leak: { type: 'boolean', default: false },
  },
})
const seconds = Number(options.minutes) * 60
const rounds = 20
const megabytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(2)} MB`

const sources = readTree(fileURLToPath(new URL('app', import.meta.url)))
const project = createProject({ ...sources, 'webapp/content.bin': content })
await project.build({ strict: true })
const uploads = temporaryFolder()
const server = await startServer(
  join(project.dir, 'dist/server.js'),
  { TMPDIR: uploads, DOWNLOAD_FILE: join(project.dir, 'webapp/content.bin'), LEAK: String(options.leak) },
  ['--expose-gc'],
)

const pace = paceOf(Number(options.rate))
const clients = Array.from({ length: 16 }, () => new Client(Number(new URL(server.url).port), pace))
const kinds = Object.entries(visits).map(([name, visit]) => ({ name, visit, count: 0 }))
let wrongAnswers = 0

async function browse(client: Client, deadline: number): Promise<void> {
  while (performance.now() < deadline) {
    const kind = kinds[randomInt(kinds.length)]
    kind.count++
    await kind.visit(client).catch((error) => {
      if (++wrongAnswers <= 10) console.error(`A wrong answer in a visit of the kind "${kind.name}":`, error)
    })
  }
  client.disconnect()
}

/** Taken at rest, so that it shows what requests have left behind and not what they are using. */
async function sample(): Promise<Sample> {
  await setTimeout(300)
  const requests = clients.reduce((sum, client) => sum + client.requests, 0)
  return { requests, ...(await server.get('/vitals')).json() }
}

const first = await sample()
const samples: Sample[] = []
const start = performance.now()
for (let round = 1; round <= rounds; round++) {
  await Promise.all(clients.map((client) => browse(client, start + (seconds * 1000 * round) / rounds)))
  const now = await sample()
  samples.push(now)
  console.log(
    `${String(now.requests).padStart(7)} requests: ${megabytes(now.retained)} retained, ` +
      `${megabytes(now.native)} native, ${megabytes(now.resident)} resident, ${now.descriptors} descriptors`,
  )
}

await setTimeout(2000)
const last = await sample()
const filesLeft = readdirSync(uploads).length
const exitCode = await server.stop()
const strayLines = server
  .output()
  .split('\n')
  .filter((line) => line && !/^\{"level":"(info|warn)"|A deliberate failure/.test(line))
for (const line of strayLines.slice(0, 10)) console.error(line)

const findings: [what: string, found: number, allowed: number][] = [
  ['wrong answers', wrongAnswers, 0],
  ['unexpected lines in the log', strayLines.length, 0],
  ['retained bytes gained per request', growth(samples, 'retained'), allowedBytesPerRequest],
  ['native bytes gained per request', growth(samples, 'native'), allowedNativeBytesPerRequest],
  ['temporary files left', filesLeft, 0],
  ['descriptors left', last.descriptors - first.descriptors, 0],
  ['exit code after SIGTERM', exitCode ?? Number.NaN, 0],
]
console.log(`\nVisits: ${kinds.map(({ name, count }) => `${count} ${name}`).join(', ')}`)
console.log(`The server used ${Math.round((100 * last.processorSeconds) / seconds)}% of a core.\n`)
for (const [what, found, allowed] of findings) {
  const passes = found <= allowed
  console.log(`${passes ? 'ok  ' : 'FAIL'} ${what}: ${Number(found.toFixed(1))} (at most ${allowed})`)
  if (!passes) process.exitCode = 1
}
