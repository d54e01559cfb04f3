// What a request costs inside the process, from the listener's call to `end()`, and what the ambient context adds.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { startServer } from '../../test/harness/server.js'
import { answerOf, type Scenario } from '../harness/field.js'
import { manyClasses } from '../harness/large-apps.js'
import { race, stopAll } from '../harness/load.js'
import { appFiles, benchFolder, gussetProgram } from '../harness/programs.js'
import { ratioOf, showRatio, spreadOf } from '../harness/statistics.js'
import type { Workload } from '../harness/workload.js'
import * as scenarios from './scenarios.js'

const { json, form, interceptors, session, list, page } = scenarios

function costOf(program: string, { probe, expected, keepsCookie }: Scenario, probes = [probe]): string[] {
  const job = JSON.stringify({ program, probes, expected, keepsCookie })
  // Room enough that most batches see no collection.
  const options = ['--min-semi-space-size=64', '--max-semi-space-size=64']
  const output = execFileSync(process.execPath, [...options, join(benchFolder, 'harness/without-sockets.js'), job])
  const { nanoseconds, bytes } = JSON.parse(output.toString())
  return [nanoseconds, bytes].map((figure) => Math.round(figure).toLocaleString('en'))
}

export const inside: Workload = async () => {
  const rows = [['', 'ns a request', 'Bytes allocated']]
  for (const scenario of [json, form, interceptors, session, list, page]) {
    rows.push([scenario.title, ...costOf(await gussetProgram(scenario.app), scenario)])
  }
  const crowd = await gussetProgram('1000 classes', manyClasses(1000))
  const probes = Array.from({ length: 300 }, (_, index) => ({ path: json.probe.path.replace('greet', `$&${index}`) }))
  rows.push(['The GET, with 300 action classes in turn', ...costOf(crowd, json, probes)])
  return { targets: [], tables: [{ title: 'Inside the process', rows }] }
}

/** The same application, with an action that calls `ActionContext.current()`. */
function ambientProgram({ app }: Scenario, file: string): Promise<string> {
  const files = appFiles(app)
  const execute = "execute(): 'success' {\n    ActionContext.current()\n    return 'success'\n  }\n}\n"
  const source = `import { ActionContext } from 'gusset'\n${files[file].replace(/(execute\(.*|}\n)$/s, execute)}`
  return gussetProgram(`ambient ${app}`, { ...files, [file]: source })
}

export const ambient: Workload = async (settings) => {
  const rows = [['', 'ns inside', 'Bytes', 'µs under load, without', 'With', 'Cost']]
  for (const [scenario, file] of [
    [json, 'src/Greet.ts'],
    [interceptors, 'src/Hello.ts'],
  ] as const) {
    const programs = await Promise.all([gussetProgram(scenario.app), ambientProgram(scenario, file)])
    const { title: name, probe } = scenario
    const pair = await Promise.all(programs.map(async (file) => ({ name, probe, server: await startServer(file) })))
    for (const contestant of pair) assert.equal((await answerOf(contestant)).text, scenario.expected)
    const samples = await race(pair, settings)
    await stopAll(pair)
    const times = samples.map((times) => spreadOf(times).median.toFixed(1))
    rows.push([name, ...costOf(programs[1], scenario), ...times, showRatio(ratioOf(samples[1], samples[0]))])
  }
  return { targets: [], tables: [{ title: 'With `ActionContext.current()`', rows }] }
}
