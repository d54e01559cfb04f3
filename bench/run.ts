// npm run bench -- [workload...] [--rounds N] [--seconds N] [--publish]. The method is in docs/performance.md.
import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { parseArgs } from 'node:util'
import { chart } from './harness/chart.js'
import { conditions, report } from './harness/report.js'
import type { Findings, Settings, Workload } from './harness/workload.js'
import { bundle } from './workloads/bundle.js'
import { ambient, inside } from './workloads/inside.js'
import { requests } from './workloads/requests.js'
import { routes } from './workloads/routes.js'
import * as scenarios from './workloads/scenarios.js'
import { start } from './workloads/start.js'
import { templates } from './workloads/templates.js'
import { transfer } from './workloads/transfer.js'

const workloads: Record<string, Workload> = {
  json: requests(scenarios.json, { lead: 1.1, shareOfFloor: 0.92, memory: 1.1 }),
  form: requests(scenarios.form, { lead: 1.3 }),
  interceptors: requests(scenarios.interceptors, { lead: 1 }),
  session: requests(scenarios.session, { lead: 1.3 }),
  list: requests(scenarios.list, { lead: 1 }),
  page: requests(scenarios.page, { lead: 1 }),
  routes,
  start,
  bundle,
  inside,
  ambient,
  templates,
  transfer,
}

function refuse(reason: string): never {
  console.error(reason)
  process.exit(2)
}

function readCommand(): { names: string[]; settings: Settings; publishes: boolean } {
  const options = {
    rounds: { type: 'string', default: '9' },
    seconds: { type: 'string', default: '0.5' },
    publish: { type: 'boolean', default: false },
  } as const
  const { values, positionals } = parseArgs({ options, allowPositionals: true })
  const known = Object.keys(workloads)
  const unknown = positionals.find((name) => !known.includes(name))
  if (unknown) refuse(`There is no workload "${unknown}". Choose from: ${known.join(', ')}.`)
  if (values.publish && positionals.length > 0) refuse('--publish replaces all the figures, so it takes no workload.')
  const settings = { rounds: Number(values.rounds), seconds: Number(values.seconds) }
  if (!Number.isInteger(settings.rounds) || settings.rounds < 1) refuse('--rounds takes a whole number, 1 or more.')
  if (!(settings.seconds >= 0.2)) refuse('--seconds takes a number, 0.2 or more.')
  return { names: positionals.length > 0 ? positionals : known, settings, publishes: values.publish }
}

function publish(findings: readonly Findings[], settings: Settings): void {
  const page = new URL('../docs/performance.md', import.meta.url)
  const figures = `\n${conditions(settings)}\n${report(findings)}\n`
  const between = /(?<=<!-- measured -->\n).*(?=<!-- \/measured -->)/s
  writeFileSync(page, readFileSync(page, 'utf8').replace(between, figures))
  writeFileSync(new URL('performance.svg', page), chart(findings.flatMap(({ panel }) => panel ?? [])))
}

const { names, settings, publishes } = readCommand()
const missing = ['wrk', 'taskset'].find((tool) => spawnSync(tool, ['--version']).error)
if (missing) refuse(`The benchmark needs Linux and ${missing}. On Debian: apt-get install wrk util-linux`)
if (availableParallelism() < 2) refuse('The benchmark needs two cores: one for the server and one for the load.')

// Each server that is started listens for the end of this process.
process.setMaxListeners(0)
console.log(conditions(settings))
const findings: Findings[] = []
for (const name of names) {
  findings.push(await workloads[name](settings))
  console.log(`## ${name}\n\n${report(findings.slice(-1))}`)
}
if (publishes) publish(findings, settings)
process.exitCode = findings.every(({ targets }) => targets.every(({ holds }) => holds)) ? 0 : 1
