// The server's CPU time for a request that reads and changes an object in its session, against @fastify/session.
// Run it with `node --import tsx bench/sessions/run.ts`, after `npm ci` in bench/. It needs wrk.
import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { createProject, strutsXml } from '../../test/harness/project.js'
import { startServer, until } from '../../test/harness/server.js'

const rounds = 5
const path = '/visit.action'
const reportCpu = `process.on('SIGUSR2', () => console.log('cpu', process.cpuUsage().user + process.cpuUsage().system))`
const nodeOptions = ['--import', `data:text/javascript,${reportCpu}`]

const project = createProject({
  'src/struts.xml': strutsXml(`
    <package name="bench" namespace="/" extends="json-default">
      <action name="visit" class="Visit"><result type="json"/></action>
    </package>`),
  'src/Visit.ts': `
    import type { ActionContext } from 'gusset'
    declare module 'gusset' { interface SessionData { visitor: { name: string; roles: string[]; visits: number } } }
    export class Visit {
      visits = 0
      execute({ session }: ActionContext) {
        const visitor = session.get('visitor') ?? { name: 'Ann', roles: ['buyer'], visits: 0 }
        this.visits = ++visitor.visits
        session.set('visitor', visitor)
        return 'success'
      }
    }`,
})
await project.build()

async function contestant(name: string, file: string) {
  const server = await startServer(file, {}, nodeOptions)
  const cookie = (await server.get(path)).headers['set-cookie'][0].split(';')[0]
  assert.deepEqual((await server.get(path, { cookie })).json(), { visits: 2 })

  async function cpuTime(): Promise<number> {
    const reports = () => server.output().match(/(?<=cpu )\d+(?=\n)/g) ?? []
    const before = reports().length
    server.child.kill('SIGUSR2')
    await until(() => reports().length > before)
    return Number(reports().at(-1))
  }

  async function measure(): Promise<number> {
    const start = await cpuTime()
    const { stdout } = await promisify(execFile)('wrk', [
      '-t1',
      '-c32',
      '-d3s',
      '-H',
      `cookie: ${cookie}`,
      server.url + path,
    ])
    assert.doesNotMatch(stdout, /Non-2xx/)
    return ((await cpuTime()) - start) / Number(/(\d+) requests in/.exec(stdout)?.[1])
  }
  return { name, server, measure, samples: [] as number[] }
}

const contestants = [
  await contestant('Fastify', fileURLToPath(new URL('fastify.js', import.meta.url))),
  await contestant('Gusset', `${project.dir}/dist/server.js`),
]
// Two more rounds warm up.
for (let round = 0; round < rounds + 2; round++)
  for (const { samples, measure } of contestants) samples.push(await measure())
const medians = contestants.map(({ samples }) => samples.slice(2).sort((a, b) => a - b)[rounds >> 1])
for (const [index, { name, server }] of contestants.entries()) {
  const ratio = (medians[0] / medians[index]).toFixed(2)
  console.log(`${name.padEnd(8)} ${medians[index].toFixed(1)} µs a request, ${ratio}x Fastify's speed`)
  await server.stop()
}
