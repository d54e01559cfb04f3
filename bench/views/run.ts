// A page with a 100-row table, as a JSP and in Eta: node --import tsx bench/views/run.ts
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { Eta } from 'eta'
import { runtimePaths } from '../../generator/project/installation.js'
import { createProject, readTree } from '../../test/harness/project.js'

const target = 1.5
const here = fileURLToPath(new URL('.', import.meta.url))

/** The generated function alone, bundled as it is in a server. */
async function compileJsp(): Promise<{ render: (page: object) => string; page: object }> {
  const project = createProject(readTree(join(here, 'app')))
  await project.generate()
  const contents = `
    import { renderOrders } from './generated/views/WEB-INF/orders.jsp.ts'
    import { Orders } from './src/Orders.ts'
    const context = { locale: { tag: 'en-US', language: 'en', country: 'US' } }
    export const page = new Orders()
    export const render = (page) => renderOrders(context, page)`
  const outfile = join(project.dir, 'page.mjs')
  const alias = Object.fromEntries(runtimePaths('code'))
  await build({
    stdin: { contents, resolveDir: project.dir },
    outfile,
    alias,
    bundle: true,
    platform: 'node',
    format: 'esm',
  })
  return import(pathToFileURL(outfile).href)
}

/** Microseconds for one page. Its length in bytes is taken, as a server must, which joins the pieces of the string. */
function time(render: () => string): number {
  const pages = 20
  const start = performance.now()
  for (let count = 0; count < pages; count++) Buffer.byteLength(render())
  return ((performance.now() - start) * 1000) / pages
}

const { render, page } = await compileJsp()
const eta = new Eta({ autoTrim: false })
const source = readFileSync(join(here, 'orders.eta'), 'utf8')
const ordinary = eta.compile(source)
// The compiler leaves numbers and literals unescaped by itself. Eta does so only where the author opts out.
const tuned = eta.compile(source.replace(/<%=(?= (index|order\.id|order\.items))/g, '<%~'))
const renderers = [() => render(page), () => eta.render(ordinary, page), () => eta.render(tuned, page)]
if (new Set(renderers.map((renderer) => renderer())).size > 1) throw new Error('The pages differ.')

// The rounds alternate, and the best of each counts, so that other work on the machine favours none.
const rounds = Array.from({ length: 600 }, () => renderers.map(time))
const [own = 0, ...others] = renderers.map((_, index) => Math.min(...rounds.map((round) => round[index] ?? 0)))
console.log(`Gusset: ${own.toFixed(1)} µs a page`)
for (const [index, name] of [`Eta (target ${target}x)`, 'Eta with escaping turned off by hand'].entries()) {
  const other = others[index] ?? 0
  console.log(`${name}: ${other.toFixed(1)} µs, Gusset ${(other / own).toFixed(2)}x as fast`)
}
if ((others[0] ?? 0) / own < target) process.exitCode = 1
