import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as pause } from 'node:timers/promises'
import * as application from './application.mjs'

const { actionPath, actionSource, packagePath, packageSource, urlOf, viewPath, viewSource } = application

const withField = (source) => source.replace('  execute', "  note: Param<string> = ''\n  execute")

/** The files that each edit writes, and the URL that then shows the mark if it is not the action's own. */
const edits = {
  'method body': (number, mark) => ({ files: { [actionPath(number)]: actionSource(number, mark) } }),
  'new field': (number, mark) => ({ files: { [actionPath(number)]: withField(actionSource(number, mark)) } }),
  'markup of a view': (number, mark) => ({ files: { [viewPath(number)]: viewSource(number, mark) } }),
  'new name in a view': (number, mark) => ({
    files: { [viewPath(number)]: viewSource(number, `${mark}\${actionMessages}`) },
  }),
  'shared header': (_number, mark) => ({ files: { [application.headerPath]: application.headerSource(mark) } }),
  'new action in the XML': (number) => ({
    files: { [packagePath(number)]: packageSource(number, [application.actionElement(number, `again${number}`)]) },
    url: urlOf(number).replace('item', 'again'),
    mark: `Item ${number}`,
  }),
  'new class, view and action': (number, mark) => {
    const renamed = (text) =>
      text.replaceAll(`Item${number}A`, `New${number}A`).replace(`item${number}.`, `new${number}.`)
    const element = renamed(application.actionElement(number, `new${number}`))
    const files = {
      [renamed(actionPath(number))]: renamed(withField(actionSource(number, mark))),
      [renamed(viewPath(number))]: viewSource(number),
      [packagePath(number)]: packageSource(number, [element]),
    }
    return { files, url: renamed(urlOf(number)) }
  },
  'type that every class imports': (number, mark) => ({
    files: {
      [application.linePath]: application.lineSource(`  note${number}?: string\n`),
      [actionPath(number)]: actionSource(number, mark),
    },
  }),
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
        const [number, text] = [(++count * 97) % size, ` edit ${count}`]
        const { files, url: path = urlOf(number), mark = text } = edit(number, text)
        const start = performance.now()
        for (const [file, content] of Object.entries(files)) writeFileSync(join(dir, file), content)
        while (!(await (await fetch(url + path)).text()).includes(mark)) {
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
