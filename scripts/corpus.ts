// Loads the configuration of real applications: node --import tsx scripts/corpus.ts <folder with an index.json>
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { main } from '../generator/cli/main.js'
import { Terminal } from '../generator/cli/terminal.js'
import type { Diagnostic } from '../generator/diagnostics/diagnostic.js'

/** Its paths are relative to the application's folder. */
interface Module {
  readonly entry: string
  readonly classpathRoots: readonly string[]
  readonly webRoot?: string
  readonly actions: number
  /** Parent packages and included files that the folder lacks. */
  readonly needs: readonly string[]
}

interface Application extends Module {
  readonly name: string
  readonly modules?: readonly Module[]
}

async function faultsOf(dir: string, { entry, classpathRoots, webRoot, actions, needs }: Module): Promise<string[]> {
  const sources = classpathRoots.flatMap((root) => ['--source', root])
  const web = webRoot && existsSync(join(dir, webRoot)) ? ['--web', webRoot] : []
  const printed = { stdout: '', stderr: '' }
  const into = (stream: keyof typeof printed) => ({ write: (text: string): string => (printed[stream] += text) })
  const status = await main(
    ['routes', dir, '--config-only', '--json', '--config', entry, ...sources, ...web],
    new Terminal(into('stdout'), into('stderr')),
  )
  if (printed.stdout === '') return [`exit code ${status}: ${printed.stderr.trim()}`]

  const listed: { actions: unknown[]; diagnostics: Diagnostic[] } = JSON.parse(printed.stdout)
  const faults = listed.diagnostics
    .filter(({ severity, message }) => severity === 'error' && !needs.some((need) => message.includes(need)))
    .map(({ name, file, line, message }) => `${file}:${line} ${name}: ${message}`)
  return listed.actions.length === actions ? faults : [`${listed.actions.length} actions, not ${actions}`, ...faults]
}

const [folder] = process.argv.slice(2)
if (folder === undefined || !existsSync(join(folder, 'index.json'))) {
  console.error('Usage: scripts/corpus.ts <folder with an index.json>')
  process.exit(2)
}

const applications: Application[] = JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8'))
let failed = 0
for (const application of applications) {
  const faults: string[] = []
  for (const module of [application, ...(application.modules ?? [])]) {
    faults.push(...(await faultsOf(join(folder, application.name), module)))
  }
  console.log(`${faults.length === 0 ? 'ok  ' : 'FAIL'} ${application.name} (${application.actions} actions)`)
  for (const fault of faults) console.log(`     ${fault}`)
  if (faults.length > 0) failed++
}
console.log(`${applications.length - failed} passed, ${failed} failed`)
process.exitCode = failed > 0 || applications.length === 0 ? 1 : 0
