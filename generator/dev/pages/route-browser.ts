import { type Explanation, explainRoute } from '../../explain/explanation.js'
import { type Flow, flowOf } from '../../explain/flow.js'
import { type Row, sectionsOf } from '../../explain/sections.js'
import type { Build } from '../../link/build.js'
import type { Route } from '../../link/routes.js'
import { namedRoutes } from '../../typed/routes.js'
import { flowPicture, routeLink } from './flow-picture.js'
import { page } from './layout.js'
import { html, Markup } from './markup.js'

const largestOverview = 150

const search = new Markup(`<script>
  const input = document.querySelector('nav input')
  const items = [...document.querySelectorAll('nav li')]
  const filter = () => {
    const words = input.value.toLowerCase().split(/\\s+/)
    for (const item of items) item.hidden = !words.every((word) => item.textContent.toLowerCase().includes(word))
    sessionStorage.gussetSearch = input.value
  }
  input.value = sessionStorage.gussetSearch ?? ''
  input.oninput = filter
  input.onkeydown = ({ key }) => key === 'Enter' && items.find((item) => !item.hidden)?.firstChild.click()
  filter()
  document.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' })
</script>`)

/** Every route, and either the explanation of one or the flow between them all. */
export function routeBrowser(build: Build, selected: string | null): string {
  const routes = namedRoutes(build)
  const current = routes.find(({ path }) => path === selected)
  const item = (route: Route): Markup =>
    html`<li><a href="${routeLink(route.path)}"${route === current && html` aria-current="page"`}>${route.path} <small>${route.class.name}.${route.method.name}</small></a></li>`
  const flow = flowOf(build)
  return page(
    `${current?.path ?? 'Routes'} · Gusset`,
    html`<div class="browser">
      <nav aria-label="Routes">
        <a href="?">Gusset routes</a>
        <input type="search" aria-label="Search the routes" placeholder="Search ${routes.length} routes" autofocus>
        <ul>${routes.map(item)}</ul>
      </nav>
      <main>${current ? details(explainRoute(build, current), current, flow) : overview(flow)}</main>
    </div>${search}`,
  )
}

function overview({ nodes, edges }: Flow): Markup {
  if (nodes.length > largestOverview) {
    return html`<h1>Flow</h1><p>Choose a route to see what leads to it and where it leads.</p>`
  }
  const views = nodes.filter(({ kind }) => kind === 'view')
  // Actions that share a view stand together, so that few arrows cross.
  const grouped = views.flatMap((view) => edges.filter(({ to }) => to === view).map(({ from }) => from))
  const columns = [[...new Set([...grouped, ...nodes.filter(({ kind }) => kind === 'action')])], views]
  return html`<h1>Flow</h1>
    <p class="faint">Actions on the left, views on the right. A solid arrow is a result; a dashed one is a link or a form.</p>
    <div class="panel">${flowPicture(columns, edges)}</div>`
}

/** What leads to a route, the route, and where its results lead. */
function neighbourhood({ nodes, edges }: Flow, path: string): Markup | undefined {
  const current = nodes.find(({ kind, name }) => kind === 'action' && name === path)
  const near = edges.filter(({ from, to }) => from === current || to === current)
  if (!current || near.length === 0) return undefined
  const after = near.filter(({ to }) => to !== current).map(({ to }) => to)
  const before = near.map(({ from }) => from).filter((node) => node !== current && !after.includes(node))
  return html`<div class="panel">${flowPicture([before.slice(0, 20), [current], after], near, current)}</div>`
}

function details(explanation: Explanation, { path, isPattern }: Route, flow: Flow): Markup {
  const table = (rows: readonly Row[]): Markup =>
    html`<table>${rows.map(({ label, detail, place }) => html`<tr><th scope="row">${label}</th><td>${detail}</td><td>${place}</td></tr>`)}</table>`
  const sections = sectionsOf(explanation).map(([title, rows]) => {
    const faint = rows.filter(({ isFaint }) => isFaint)
    const folded =
      faint.length > 0 &&
      html`<details class="faint"><summary>${faint.length} more leave no code</summary>${table(faint)}</details>`
    return html`<h2>${title}</h2><div class="panel">${table(rows.filter(({ isFaint }) => !isFaint))}${folded}</div>`
  })
  const { url } = explanation
  return html`<h1>${isPattern ? url : html`<a href="${url}">${url}</a>`}</h1>${neighbourhood(flow, path)}${sections}`
}
