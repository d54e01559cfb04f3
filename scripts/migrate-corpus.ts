// Migrates, builds and starts real applications, and prints a table:
// node --import tsx scripts/migrate-corpus.ts <index.json> <folder of checkouts> <new folder> [name...]
// No Java is compiled or run. Each report, and what tsc and the server said, is kept beside its project.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { typecheck } from '#test/project'
import { startServer } from '#test/server'
import type { Compilation } from '../generator/compiler.js'
import { fails } from '../generator/diagnostics/collector.js'
import type { Build } from '../generator/link/build.js'
import { migrate } from '../generator/migrate/migrate.js'
import { bundleServer } from '../generator/output/bundle.js'
import { writeGenerated } from '../generator/output/generated.js'
import { checkReport } from '../generator/reports/check.js'
import { renderFunctions } from '../generator/views/render/functions.js'

interface Application {
  readonly name: string
  /** Its struts.xml or xwork.xml, since a repository may hold several applications. */
  readonly entry: string
}

const [index, checkouts, output, ...only] = process.argv.slice(2)
if (!index || !checkouts || !output) {
  console.error('Usage: scripts/migrate-corpus.ts <index.json> <folder of checkouts> <new folder> [name...]')
  process.exit(2)
}

/** What `gusset build` does after it has compiled. */
async function builds({ build, diagnostics, modules }: Compilation): Promise<boolean> {
  if (!build || fails(diagnostics, false)) return false
  writeGenerated(build.files, modules)
  return (await bundleServer(build)).length === 0
}

/** Whether the server listens, answers a request for each plain route, and stops cleanly. */
async function starts(project: string, build: Build): Promise<boolean> {
  const server = await startServer(join(project, 'dist/server.js'), { GUSSET_FALLBACK_URL: '' })
  const extension = build.config.constants.list('struts.action.extension')[0]
  const routes = build.routes.all().filter(({ isPattern, isAlternate }) => !isPattern && !isAlternate)
  const lines: string[] = []
  for (const path of ['/', ...routes.map((route) => (extension ? `${route.path}.${extension}` : route.path))]) {
    lines.push(`${(await server.get(encodeURI(path))).status} ${path}`)
  }
  const status = await server.stop()
  writeFileSync(`${project}.server.log`, `${lines.join('\n')}\n${server.output()}`)
  return status === 0
}

async function cellsOf({ entry }: Application, from: string, project: string): Promise<string[]> {
  const { layout, compilation, diagnostics } = await migrate(from, project, { config: entry }, () => {})
  const { build } = compilation
  const report = checkReport({ ...compilation, diagnostics: [...diagnostics, ...compilation.diagnostics] })
  writeFileSync(`${project}.json`, JSON.stringify({ layout, ...report }))
  const isBuilt = await builds(compilation)
  const listens = isBuilt && build !== undefined && (await starts(project, build))
  const typeErrors = await typecheck(project)
  writeFileSync(`${project}.tsc.log`, typeErrors)
  const jsps = build?.views.paths().filter((path) => /\.jspx?$/.test(path)) ?? []
  const compiled = jsps.filter((path) => build && renderFunctions(build).compiles(path))
  return [
    ...[isBuilt, listens, typeErrors === ''].map((passed) => (passed ? 'yes' : 'no')),
    `${report.actions.ready}/${report.actions.total}`,
    `${report.methods.toPort}`,
    `${compiled.length}/${jsps.length}`,
  ]
}

// The harness watches each server that it has started.
process.setMaxListeners(0)
mkdirSync(output, { recursive: true })
console.log('| Application | Builds | Starts | Passes tsc | Actions ready | Methods to port | JSPs compiled |')
console.log(`${'| --- '.repeat(7)}|`)
for (const application of JSON.parse(readFileSync(index, 'utf8')) as Application[]) {
  const { name } = application
  if (only.length > 0 && !only.includes(name)) continue
  const cells = await cellsOf(application, join(checkouts, name), resolve(output, name)).catch((error) => {
    console.error(error)
    process.exitCode = 1
    return ['crashed']
  })
  console.log(`| ${[name, ...cells].join(' | ')} |`)
}
