// The time from starting a process to its first answer.
import assert from 'node:assert/strict'
import { startServer } from '../../test/harness/server.js'
import { answerOf, type Entrant, floor, production, startField } from '../harness/field.js'
import { manyClasses } from '../harness/large-apps.js'
import { stopAll } from '../harness/load.js'
import { gussetProgram } from '../harness/programs.js'
import { interleave, ratioOf, showRatio, spreadOf } from '../harness/statistics.js'
import type { Workload } from '../harness/workload.js'
import { json } from './scenarios.js'

async function millisecondsToAnswer(entrant: Omit<Entrant, 'server'>): Promise<number> {
  const begin = performance.now()
  const server = await entrant.start()
  const { text } = await answerOf({ ...entrant, server })
  const elapsed = performance.now() - begin
  await server.stop()
  assert.equal(text, json.expected)
  return elapsed
}

export const start: Workload = async ({ rounds }) => {
  const field = await startField(json)
  await stopAll(field)
  const program = await gussetProgram('1000 classes', manyClasses(1000))
  const probe = { path: json.probe.path.replace('greet', 'greet999') }
  const entrants = [{ name: 'Gusset, 1,000 actions', probe, start: () => startServer(program, production) }, ...field]

  const samples = await interleave(entrants, rounds, millisecondsToAnswer)
  const [large, gusset, bare, ...peers] = samples
  const [best] = peers
    .map((peer, index) => ({ name: field[index + 2].name, speed: ratioOf(peer, gusset) }))
    .sort((a, b) => a.speed.median - b.speed.median)
  const delay = ratioOf(large, bare)
  const title = 'Process start to first response'
  const rows = entrants.map(({ name }, index) => [name, spreadOf(samples[index]).median.toFixed(0)])
  return {
    targets: [
      {
        subject: title,
        wanted: 'ahead of every peer',
        measured: `${showRatio(best.speed)} ${best.name}`,
        holds: best.speed.median > 1,
      },
      {
        subject: 'The same with 1,000 action classes',
        wanted: "at most 2x the floor's time",
        measured: `${showRatio(delay)} ${floor}`,
        holds: delay.median <= 2,
      },
    ],
    tables: [{ title, rows: [['', 'ms'], ...rows] }],
  }
}
