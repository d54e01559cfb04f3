import { type Explanation, explainRoute } from '../../explain/explanation.js'
import { type Flow, flowOf } from '../../explain/flow.js'
import { sectionsOf } from '../../explain/sections.js'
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

function overview(flow: Flow): Markup {
  const legend =
    'Rounded boxes are actions, and square ones views. A solid arrow is a result; a dashed one is a link or a form.'
  return html`<h1>Flow</h1>
    ${flow.nodes.length > largestOverview ? html`<p>Choose a route to see what leads to it and where it leads.</p>` : html`<p class="faint">${legend}</p><div class="panel">${flowPicture(flow)}</div>`}`
}

function details(explanation: Explanation, { path, isPattern }: Route, { edges }: Flow): Markup {
  const isCurrent = ({ kind, name }: Flow['nodes'][number]): boolean => kind === 'action' && name === path
  const results = edges.filter(({ from }) => isCurrent(from))
  const onward = edges.filter(({ from }) => from.kind === 'view' && results.some(({ to }) => to === from))
  const near = [
    ...new Set([...results, ...onward.slice(0, 20), ...edges.filter(({ to }) => isCurrent(to)).slice(0, 20)]),
  ]
  const nodes = [...new Set(near.flatMap(({ from, to }) => [from, to]))]
  const sections = sectionsOf(explanation).map(
    ([title, rows]) => html`<h2>${title}</h2><div class="panel"><table>
      ${rows.map(({ label, detail, place, isFaint }) => html`<tr${isFaint && html` class="faint"`}><th scope="row">${label}</th><td>${detail}</td><td>${place}</td></tr>`)}
    </table></div>`,
  )
  return html`<h1>${isPattern ? explanation.url : html`<a href="${explanation.url}">${explanation.url}</a>`}</h1>
    ${near.length > 0 && html`<div class="panel">${flowPicture({ nodes, edges: near }, nodes.find(isCurrent))}</div>`}
    ${sections}`
}
