// Whether the number of routes changes what a request costs.
import assert from 'node:assert/strict'
import { startServer } from '../../test/harness/server.js'
import { answerOf } from '../harness/field.js'
import { manyRoutes } from '../harness/large-apps.js'
import { type Contestant, race, stopAll } from '../harness/load.js'
import { gussetProgram } from '../harness/programs.js'
import { ratioOf, showRatio } from '../harness/statistics.js'
import type { Target, Workload } from '../harness/workload.js'
import { json } from './scenarios.js'

const kinds = {
  exact: (index: number) => `greet${index}`,
  wildcard: (index: number) => `greet${index}-*`,
}

async function lastRoute(kind: keyof typeof kinds, count: number): Promise<Contestant> {
  const name = `${count} ${kind} routes`
  const server = await startServer(await gussetProgram(name, manyRoutes(count, kinds[kind])))
  const path = json.probe.path.replace('greet', kinds[kind](count - 1).replace('*', 'politely'))
  const contestant = { name, server, probe: { path } }
  assert.equal((await answerOf(contestant)).text, json.expected)
  return contestant
}

export const routes: Workload = async (settings) => {
  const targets: Target[] = []
  const names = ['exact', 'wildcard'] as const
  const pairs = await Promise.all(names.map((kind) => Promise.all([lastRoute(kind, 10_000), lastRoute(kind, 10)])))
  for (const [index, pair] of pairs.entries()) {
    // Twice the rounds, since the difference is small.
    const [many, few] = await race(pair, { ...settings, rounds: settings.rounds * 2 })
    await stopAll(pair)
    const cost = ratioOf(many, few)
    targets.push({
      subject: `The last of 10,000 ${names[index]} routes`,
      wanted: 'at most 1.05x the cost with 10',
      measured: showRatio(cost),
      holds: cost.median <= 1.05,
    })
  }
  return { targets, tables: [] }
}
