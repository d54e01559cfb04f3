import type { Build } from '../link/build.js'
import { routeTable } from '../link/route-table.js'
import { isRoute } from '../link/targets.js'
import { isProtected, staticFiles, welcomeFileNames } from '../link/web-files.js'
import { type Explanation, explainRoute } from './explanation.js'
import { nearRoutes } from './near-routes.js'
import { pathOfUrl } from './urls.js'

export type UrlExplanation =
  | ({ readonly kind: 'action' } & Explanation)
  | { readonly kind: 'page' | 'file'; readonly file: string }
  | { readonly kind: 'refused'; readonly status: number; readonly reason: string; readonly near: readonly string[] }

/** What answers to a URL, by the default mapper's rules. */
export function explainUrl(build: Build, url: string): UrlExplanation {
  const table = routeTable(build)
  const { settings } = table
  const path = pathOfUrl(build, url)
  const resource = (name: string): UrlExplanation | undefined => {
    const page =
      !isProtected(name) && build.views.has(name) && build.views.isPage(name)
        ? build.files.webFiles().get(name)
        : undefined
    const file = staticFiles(build).get(name)
    return page ? { kind: 'page', file: page } : file ? { kind: 'file', file } : undefined
  }
  const refused = (status: number, reason: string): UrlExplanation => ({
    kind: 'refused',
    status,
    reason,
    near: status === 404 ? nearRoutes(build, url) : [],
  })

  const welcome = path.endsWith('/')
    ? welcomeFileNames(build)
        .map((name) => resource(path + name))
        .find(Boolean)
    : undefined
  const destination = table.parse(path) ?? (settings.dotsInNames && !resource(path) ? table.parse(path, '') : undefined)
  if (welcome || !destination)
    return welcome ?? resource(path) ?? refused(404, 'It is not the path of an action, a page or a static file.')

  const button = settings.dynamicMethods ? /[?&]method(?::|%3A)(\w+)/i.exec(url)?.[1] : undefined
  const method = destination.method ?? button
  const target = table.targetOf(destination)
  const endpoint = method === undefined ? target?.main : (target?.methods.get(method) ?? target?.otherMethod)
  if (isRoute(endpoint)) return { kind: 'action', ...explainRoute(build, endpoint) }
  if (endpoint) return refused(endpoint.status, endpoint.reason)
  if (target) return refused(404, `Requests cannot reach the method "${method}" of the action "${destination.name}".`)
  const caveat = build.routes.hasOwnMapper
    ? " The application's own mapper, which runs only for a request, may read it otherwise."
    : ''
  return refused(404, `No action "${destination.name}" is mapped in the namespace "${destination.namespace}".${caveat}`)
}
