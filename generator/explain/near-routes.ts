import { editDistance } from '../diagnostics/suggest.js'
import type { Build } from '../link/build.js'
import { namedRoutes } from '../typed/routes.js'
import { pathOfUrl, urlOf } from './urls.js'

/** The URLs that were most likely meant: a name spelt almost alike, in this namespace or another. */
export function nearRoutes(build: Build, url: string): string[] {
  const wanted = pathOfUrl(build, url)
    .replace(/\.\w+$/, '')
    .toLowerCase()
  const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1)
  const limit = Math.min(3, Math.ceil(nameOf(wanted).length / 3))
  const distance = (a: string, b: string): number =>
    Math.abs(a.length - b.length) > limit ? limit + 1 : editDistance(a, b, limit)
  return namedRoutes(build)
    .map((route) => {
      const path = route.path.toLowerCase()
      const isInside = wanted.endsWith('/') && path.startsWith(wanted) && !route.isImplied
      return {
        route,
        score: Math.min(
          distance(wanted, path),
          distance(nameOf(wanted), nameOf(path)) + 0.5,
          isInside ? limit : Infinity,
        ),
      }
    })
    .filter(({ score }) => score <= limit + 0.5)
    .sort((a, b) => a.score - b.score)
    .slice(0, 6)
    .map(({ route }) => urlOf(build, route))
}
