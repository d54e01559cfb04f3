// The page of 100 rows alone, as a JSP, as a TypeScript view and in Eta.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { runtimePaths } from '../../generator/project/installation.js'
import { gussetProgram } from '../harness/programs.js'
import { interleave, ratioOf, showRatio, spreadOf } from '../harness/statistics.js'
import type { Workload } from '../harness/workload.js'
import { etaView, page } from '../peers/shared.js'

type View = (data: object) => string

/** The view functions alone, bundled as they are in a server. */
async function gussetViews(): Promise<{ jsp: View; typescript: View }> {
  const resolveDir = join(await gussetProgram('orders'), '../..')
  const contents = `
    import { renderOrders } from './generated/views/WEB-INF/orders.jsp.ts'
    import view from './src/orders.view.ts'
    const context = { locale: { tag: 'en-US', language: 'en', country: 'US' } }
    export const jsp = (page) => renderOrders(context, page)
    export const typescript = (page) => view(page).toString()`
  const outfile = join(resolveDir, 'views.js')
  const alias = Object.fromEntries(runtimePaths('code'))
  await build({ stdin: { contents, resolveDir }, outfile, alias, bundle: true, platform: 'node', format: 'esm' })
  return import(pathToFileURL(outfile).href)
}

function microsecondsFor(view: View): number {
  const pages = 50
  const start = performance.now()
  // Taking the length in bytes, as a server must, joins the pieces of the string.
  for (let count = 0; count < pages; count++) Buffer.byteLength(view(page))
  return ((performance.now() - start) * 1000) / pages
}

export const templates: Workload = async ({ rounds }) => {
  const { jsp, typescript } = await gussetViews()
  const views = { Eta: await etaView('orders'), JSP: jsp, 'TypeScript view': typescript }
  for (const view of [jsp, typescript]) assert.equal(view(page), views.Eta(page))

  await interleave(Object.values(views), 50, microsecondsFor)
  const samples = await interleave(Object.values(views), rounds * 20, microsecondsFor)
  const speeds = samples.map((times) => ratioOf(samples[0], times))
  const rows = Object.keys(views).map((name, index) => [
    name,
    spreadOf(samples[index]).median.toFixed(1),
    index === 0 ? '' : showRatio(speeds[index]),
  ])
  const subject = 'Rendering a JSP of 100 rows'
  return {
    targets: [{ subject, wanted: '1.5x Eta', measured: showRatio(speeds[1]), holds: speeds[1].median >= 1.5 }],
    tables: [{ title: 'Rendering the page alone', rows: [['', 'µs a page', 'Speed against Eta'], ...rows] }],
  }
}
