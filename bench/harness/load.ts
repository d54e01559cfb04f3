import { execFile, execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { temporaryFolder } from '../../test/harness/project.js'
import type { startServer } from '../../test/harness/server.js'
import { interleave } from './statistics.js'
import type { Settings } from './workload.js'

export type Server = Awaited<ReturnType<typeof startServer>>

export interface Probe {
  readonly path: string
  readonly method?: string
  readonly headers?: Readonly<Record<string, string>>
  readonly body?: string
}

export interface Contestant {
  readonly name: string
  readonly server: Server
  readonly probe: Probe
}

export const connections = 64
export const warmUpSeconds = 3

const [serverCore, loadCore] = ['0', '1']
const scriptFile = join(temporaryFolder(), 'request.lua')

/** Microseconds of each server's CPU time for one request, round by round. */
export async function race(contestants: readonly Contestant[], { rounds, seconds }: Settings): Promise<number[][]> {
  for (const contestant of contestants) {
    execFileSync('taskset', ['--all-tasks', '--cpu-list', '--pid', serverCore, `${contestant.server.child.pid}`])
    await applyLoad(contestant, warmUpSeconds)
  }
  return interleave(contestants, rounds, async (contestant) => {
    const before = cpuTime(contestant.server)
    const requests = await applyLoad(contestant, seconds)
    return (cpuTime(contestant.server) - before) / requests
  })
}

/** Gives the number of requests that were answered. */
async function applyLoad({ name, server, probe }: Contestant, seconds: number): Promise<number> {
  const { path, method = 'GET', headers = {}, body } = probe
  writeFileSync(scriptFile, `wrk.method = '${method}'\n${body ? `wrk.body = [[${body}]]` : ''}`)
  const running = promisify(execFile)('taskset', [
    ...['--cpu-list', loadCore, 'wrk', '-t1', `-c${connections}`, `-d${Math.ceil(seconds) + 1}s`, '-s', scriptFile],
    ...['--timeout', '1m'],
    ...Object.entries(headers).flatMap((header) => ['-H', header.join(': ')]),
    server.url + path,
  ])
  // wrk counts whole seconds, but reports just the same when it is interrupted.
  setTimeout(() => running.child.kill('SIGINT'), seconds * 1000)
  const { stdout } = await running
  const requests = Number(/(\d+) requests in/.exec(stdout)?.[1])
  if (!requests || /Non-2xx|Socket errors/.test(stdout)) throw new Error(`${name} failed under load:\n${stdout}`)
  return requests
}

/** In microseconds, in the kernel too, and on every thread: the collector's and the compiler's count. */
function cpuTime({ child }: Server): number {
  const threads = `/proc/${child.pid}/task`
  const times = readdirSync(threads).map((id) =>
    Number.parseInt(readFileSync(`${threads}/${id}/schedstat`, 'utf8'), 10),
  )
  return times.reduce((sum, time) => sum + time) / 1000
}

/** The most resident memory that the server has had, in megabytes. */
export function peakMemory({ child }: Server): number {
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))?.[1]) / 1024
}

export async function stopAll(contestants: readonly Contestant[]): Promise<void> {
  await Promise.all(contestants.map(({ server }) => server.stop()))
}
