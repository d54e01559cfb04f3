// Build times, as ratios of runs that alternate. Usage: node bench/build/run.mjs [rounds] [size]
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { writeApplication } from './application.mjs'
import { saveToResponse } from './saves.mjs'

const [rounds = 3, size = 1000] = process.argv.slice(2).map(Number)
const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const gusset = here('../../bin/gusset.js')
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

function measure(...args) {
  const start = performance.now()
  const output = execFileSync(process.execPath, ['--import', import.meta.resolve('./usage.mjs'), ...args], {
    encoding: 'utf8',
  })
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(/maxRSS (\d+)/.exec(output)[1]) / 1024 }
}

function cold(command, dir) {
  for (const output of ['generated', 'dist']) rmSync(join(dir, output), { recursive: true, force: true })
  return measure(gusset, command, dir, '--strict')
}

const editor = (dir, routes) => JSON.parse(execFileSync(process.execPath, [here('editor.mjs'), dir, routes]))

const folder = mkdtempSync(join(tmpdir(), 'gusset-bench-'))
try {
  const [tiny, small, large] = ['tiny', 'small', 'large'].map((name) => join(folder, name))
  writeApplication(tiny, 50)
  writeApplication(small, size)
  writeApplication(large, size * 10)
  const runs = Array.from({ length: rounds }, () => ({
    floor: measure(here('ts-morph-alone.mjs'), small),
    generate: cold('generate', small),
    build: cold('build', small),
  }))
  const typical = (name, unit = 'seconds') => median(runs.map((run) => run[name][unit]))
  const tenfold = cold('generate', large)
  cold('generate', tiny)
  const [few, many] = [editor(tiny, 50), editor(small, size)]
  const saves = await saveToResponse(gusset, small, size, rounds * 2 - 1)

  const row = (what, value, base, unit, target) => ({
    what,
    measured: `${value.toFixed(2)} ${unit}`,
    against: `${base.toFixed(2)} ${unit}`,
    ratio: Number((value / base).toFixed(2)),
    target,
  })
  console.table([
    row(`cold generate of ${size} / ts-morph alone`, typical('generate'), typical('floor'), 's', 2),
    ...Object.entries(saves).map(([kind, times]) =>
      row(`${kind}: save to response / cold build`, median(times), typical('build'), 's', 0.15),
    ),
    row(`time of ${size * 10} / ${size}`, tenfold.seconds, typical('generate'), 's', 12),
    row(`memory of ${size * 10} / ${size}`, tenfold.megabytes, typical('generate', 'megabytes'), 'MB', 12),
    ...Object.keys(many).map((kind) =>
      row(`editor's ${kind}, ${size} routes / 50`, median(many[kind]), median(few[kind]), 'ms', ''),
    ),
  ])
} finally {
  rmSync(folder, { recursive: true, force: true })
}
