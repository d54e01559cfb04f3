import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as pause } from 'node:timers/promises'
import { actionPath, actionSource, headerPath, headerSource, urlOf, viewPath, viewSource } from './application.mjs'

/** The first three stay inside their file. The others need a new link. */
const edits = {
  'method body': (number, mark) => [actionPath(number), actionSource(number, mark)],
  'markup of a view': (number, mark) => [viewPath(number), viewSource(number, mark)],
  'new name in a view': (number, mark) => [viewPath(number), viewSource(number, `${mark}\${actionMessages}`)],
  'new field': (number, mark) => [
    actionPath(number),
    actionSource(number, mark).replace('  execute', "  note: Param<string> = ''\n  execute"),
  ],
  'shared header': (_number, mark) => [headerPath, headerSource(mark)],
}

/** For each kind of edit, the seconds from writing a file until `gusset dev` answers with what it says. */
export async function saveToResponse(gusset, dir, size, rounds) {
  const dev = spawn(process.execPath, [gusset, 'dev', dir, '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] })
  const closed = once(dev, 'close')
  const times = Object.fromEntries(Object.keys(edits).map((kind) => [kind, []]))
  try {
    const url = await new Promise((resolve, reject) => {
      dev.on('exit', () => reject(new Error('gusset dev exited.')))
      createInterface(dev.stdout).on(
        'line',
        (line) => line.startsWith('Listening on ') && resolve(line.split(' ').at(-1)),
      )
    })
    let count = 0
    for (let round = 0; round < rounds; round++) {
      for (const [kind, edit] of Object.entries(edits)) {
        await pause(1000)
        const [number, mark] = [(++count * 97) % size, ` edit ${count}`]
        const [path, text] = edit(number, mark)
        const start = performance.now()
        writeFileSync(join(dir, path), text)
        while (!(await (await fetch(url + urlOf(number))).text()).includes(mark)) {
          if (performance.now() - start > 60_000) throw new Error('The edit never showed.')
        }
        times[kind].push((performance.now() - start) / 1000)
      }
    }
  } finally {
    dev.kill('SIGINT')
    await closed
  }
  return times
}
