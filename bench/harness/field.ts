// Starts Gusset and its peers on one scenario, and checks that they all do the same work.
import assert from 'node:assert/strict'
import { startServer } from '../../test/harness/server.js'
import type { Contestant, Probe, Server } from './load.js'
import { gussetProgram, type Peer, peerProgram } from './programs.js'

export const floor = 'node:http'
export const frameworks: readonly Peer[] = ['Fastify', 'Hono', 'NestJS', 'Express']

/** Extra certificates would add the same delay to every start, and so flatter the ratios. */
export const production = { NODE_ENV: 'production', NODE_EXTRA_CA_CERTS: undefined }

export interface Scenario {
  /** What the peers know it by. */
  readonly name: string
  readonly title: string
  /** A folder of bench/apps/. */
  readonly app: string
  readonly probe: Probe
  /** What every answer has to hold. */
  readonly expected: string
  /** Changes to the probe that every framework has to refuse, with the status. */
  readonly refusals?: readonly (readonly [Partial<Probe>, number])[]
  readonly peers?: readonly Peer[]
  /** The probe is sent once beforehand, and from then on with the cookie that it got. */
  readonly keepsCookie?: boolean
}

export interface Entrant extends Contestant {
  /** Starts another process like this one. */
  readonly start: () => Promise<Server>
}

interface Answer {
  readonly status: number
  readonly headers: Record<string, string>
  readonly text: string
}

/** Gusset, the floor, and then the frameworks. */
export async function startField(scenario: Scenario): Promise<Entrant[]> {
  const gusset = await enter('Gusset', await gussetProgram(scenario.app), {}, scenario)
  const answer = await answerOf(gusset)
  assert.equal(answer.status, 200)
  assert.ok(answer.text.includes(scenario.expected), `Gusset answers ${answer.text}`)

  const field = [gusset]
  const environment = { WORKLOAD: scenario.name, ANSWER: JSON.stringify(answer) }
  for (const name of [floor, ...(scenario.peers ?? frameworks)] as const) {
    const peer = await enter(name, await peerProgram(name), environment, scenario)
    assert.deepEqual({ name, ...comparable(await answerOf(peer)) }, { name, ...comparable(answer) })
    field.push(peer)
  }
  for (const { name, server, probe } of field.filter(({ name }) => name !== floor)) {
    for (const [change, status] of scenario.refusals ?? []) {
      const answered = await answerOf({ name, server, probe: { ...probe, ...change } })
      assert.equal(answered.status, status, `${name} answers ${JSON.stringify(change)} with ${answered.status}.`)
    }
  }
  return field
}

async function enter(name: string, file: string, environment: object, scenario: Scenario): Promise<Entrant> {
  const start = (): Promise<Server> => startServer(file, { ...production, ...environment })
  const server = await start()
  const { probe } = scenario
  if (!scenario.keepsCookie) return { name, server, probe, start }
  const cookie = (await server.get(probe.path)).headers['set-cookie']?.[0].split(';')[0] ?? 'none='
  return { name, server, probe: { ...probe, headers: { cookie } }, start }
}

/** Without the headers that node:http adds by itself. */
export async function answerOf({ server, probe }: Contestant): Promise<Answer> {
  const { status, headers, text } = await server.send(probe.path, probe)
  const { date, connection, ...own } = headers
  return { status, headers: own, text }
}

/** Each framework has its own spelling of the charset, and @fastify/session repeats its cookie after every change. */
function comparable({ headers: { 'set-cookie': _cookie, ...headers }, ...answer }: Answer): Answer {
  return { ...answer, headers: { ...headers, 'content-type': headers['content-type'].split(';')[0] } }
}
