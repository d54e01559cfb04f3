// Build times, as ratios of runs that alternate. Usage: node bench/build/run.mjs [rounds] [size]
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as pause } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { actionPath, actionSource, urlOf, viewPath, viewSource, writeApplication } from './application.mjs'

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

/** Seconds from writing a file until the server answers with what it says. */
async function saveToResponse(dir) {
  const dev = spawn(process.execPath, [gusset, 'dev', dir, '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] })
  const times = { class: [], view: [] }
  try {
    const url = await new Promise((resolve, reject) => {
      dev.on('exit', () => reject(new Error('gusset dev exited.')))
      createInterface(dev.stdout).on(
        'line',
        (line) => line.startsWith('Listening on ') && resolve(line.split(' ').at(-1)),
      )
    })
    for (let edit = 0; edit < rounds * 4; edit++) {
      await pause(1000)
      const [number, mark, kind] = [(edit * 97) % size, ` edit ${edit}`, edit % 2 ? 'view' : 'class']
      const start = performance.now()
      if (kind === 'view') writeFileSync(join(dir, viewPath(number)), viewSource(number, mark))
      else writeFileSync(join(dir, actionPath(number)), actionSource(number, mark))
      while (!(await (await fetch(url + urlOf(number))).text()).includes(mark)) {
        if (performance.now() - start > 60_000) throw new Error('The edit never showed.')
      }
      times[kind].push((performance.now() - start) / 1000)
    }
  } finally {
    dev.kill('SIGINT')
    await once(dev, 'close')
  }
  return times
}

const folder = mkdtempSync(join(tmpdir(), 'gusset-bench-'))
try {
  const [small, large] = [join(folder, 'small'), join(folder, 'large')]
  writeApplication(small, size)
  writeApplication(large, size * 10)
  const runs = Array.from({ length: rounds }, () => ({
    floor: measure(here('ts-morph-alone.mjs'), small),
    generate: cold('generate', small),
    build: cold('build', small),
  }))
  const typical = (name, unit = 'seconds') => median(runs.map((run) => run[name][unit]))
  const tenfold = cold('generate', large)
  const saves = await saveToResponse(small)

  const row = (what, value, base, unit, target) => ({
    what,
    measured: `${value.toFixed(2)} ${unit}`,
    against: `${base.toFixed(2)} ${unit}`,
    ratio: Number((value / base).toFixed(2)),
    target,
  })
  console.table([
    row(`cold generate of ${size} / ts-morph alone`, typical('generate'), typical('floor'), 's', 2),
    row('class saved to new response / cold build', median(saves.class), typical('build'), 's', 0.15),
    row('view saved to new response / cold build', median(saves.view), typical('build'), 's', 0.15),
    row(`time of ${size * 10} / ${size}`, tenfold.seconds, typical('generate'), 's', 12),
    row(`memory of ${size * 10} / ${size}`, tenfold.megabytes, typical('generate', 'megabytes'), 'MB', 12),
  ])
} finally {
  rmSync(folder, { recursive: true, force: true })
}
