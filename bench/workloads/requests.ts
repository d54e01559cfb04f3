// The server's CPU time and memory under wrk, against the peers.
import { floor, type Scenario, startField } from '../harness/field.js'
import { peakMemory, race, stopAll } from '../harness/load.js'
import { ratioOf, showRatio, spreadOf } from '../harness/statistics.js'
import type { Target, Workload } from '../harness/workload.js'

interface Goals {
  /** How many times as fast as the best framework. */
  readonly lead: number
  readonly shareOfFloor?: number
  /** As a multiple of the floor's. */
  readonly memory?: number
}

export function requests(scenario: Scenario, goals: Goals): Workload {
  return async (settings) => {
    const field = await startField(scenario)
    const samples = await race(field, settings)
    const results = field.map(({ name, server }, index) => ({
      name,
      time: spreadOf(samples[index]),
      speed: ratioOf(samples[index], samples[0]),
      memory: peakMemory(server),
    }))
    await stopAll(field)

    const [gusset, bare, ...peers] = results
    const [best] = peers.toSorted((a, b) => a.speed.median - b.speed.median)
    const { title } = scenario
    const targets: Target[] = [
      {
        subject: title,
        wanted: goals.lead === 1 ? 'ahead of every peer' : `${goals.lead}x the best peer`,
        measured: `${showRatio(best.speed)} ${best.name}`,
        holds: best.speed.median >= goals.lead,
      },
    ]
    if (goals.shareOfFloor) {
      targets.push({
        subject: title,
        wanted: `${goals.shareOfFloor}x the floor`,
        measured: `${showRatio(bare.speed)} ${floor}`,
        holds: bare.speed.median >= goals.shareOfFloor,
      })
    }
    if (goals.memory) {
      targets.push({
        subject: 'Memory under that load',
        wanted: `at most ${goals.memory}x the floor`,
        measured: `${(gusset.memory / bare.memory).toFixed(2)}x: ${gusset.memory.toFixed(0)} MB`,
        holds: gusset.memory / bare.memory <= goals.memory,
      })
    }

    const rows = results.map(({ name, time, speed, memory }, index) => [
      name,
      time.median.toFixed(1),
      index === 0 ? '' : showRatio(speed),
      memory.toFixed(0),
    ])
    return {
      targets,
      tables: [{ title, rows: [['', 'µs a request', "Gusset's speed", 'Peak MB'], ...rows] }],
      panel: { title, bars: results.map(({ name, time }) => ({ name, time })) },
    }
  }
}
