import { posix } from 'node:path'
import { array, type Code, code, object, runtime } from '../../../templates/code.js'
import { endpointCode } from '../../emit/dispatch-table.js'
import type { Build } from '../../link/build.js'
import type { Feature } from '../../link/feature.js'
import { routeTable, targetsOf } from '../../link/route-table.js'
import { type Endpoint, isRoute } from '../../link/targets.js'
import { isProtected, welcomeFileNames } from '../../link/web-files.js'
import { isClear, obstaclesOfPage, obstaclesOfRoute } from './obstacles.js'

/** Hands what is not ported to the old server. An application with nothing left to port has none of this. */
export const fallbackFeature: Feature = {
  define(build) {
    if (!hasUnportedParts(build)) return {}
    const chains = new Set(
      endpointsOf(build)
        .filter((one) => isUnported(build, one))
        .map((one) => endpointCode(build, one)),
    )
    const lists = { chains: array([...chains], 'tall'), pages: array(unportedPages(build), 'tall') }
    const unported = build.declare.constant({ file: 'unported.ts', name: 'unported' }, object(lists, 'tall'))
    return { createFallback: code`() => ${runtime('createFallback')}(${unported})` }
  },
}

function hasUnportedParts({ classes, config, views }: Build): boolean {
  const lacksResult = config.actions.some(({ results }) =>
    results.some(
      ({ implementation }) =>
        implementation.kind === 'built-in' && /^(?:velocity|xslt|jasper|chart)$/.test(implementation.id),
    ),
  )
  if (classes.unported().length > 0 || config.web.hasServlets || lacksResult) return true
  const { total, compiled } = views.survey()
  return compiled < total
}

function endpointsOf(build: Build): Endpoint[] {
  return [...routeTable(build).namespaces.values()]
    .flatMap(targetsOf)
    .flatMap(({ main, methods, otherMethod }) => [main, ...methods.values(), otherMethod ?? []].flat())
}

/** What could not be linked here may be a class or a method that Java has. */
function isUnported(build: Build, endpoint: Endpoint): boolean {
  return isRoute(endpoint) ? !isClear(obstaclesOfRoute(build, endpoint)) : endpoint.status >= 500
}

/** By their paths, and by their folders' if they are welcome files. */
function unportedPages(build: Build): string[] {
  const { views, config, files } = build
  const scope = { build, stack: [], action: undefined, earlierActions: [], variables: new Map() }
  const render = (path: string): Code => views.respond(path, scope, { position: config.entry, namespace: undefined })
  const pages = views
    .paths()
    .filter(
      (path) =>
        !isProtected(path) && views.isPage(path) && !isClear(obstaclesOfPage(build, render(path), posix.dirname(path))),
    )
  const welcomeFileOf = (folder: string): string | undefined =>
    welcomeFileNames(build)
      .map((name) => posix.join(folder, name))
      .find((path) => files.webFiles().has(path))
  const folders = pages.flatMap((path) => {
    const folder = path.slice(0, path.lastIndexOf('/') + 1)
    return welcomeFileOf(folder) === path ? [folder] : []
  })
  const welcomeAction = welcomeFileOf('/')
    ? undefined
    : welcomeFileNames(build)
        .map((name) => build.routes.parse(posix.join('/', name)))
        .map((one) => one && build.routes.find(one))
        .find(Boolean)
  return [...pages, ...folders, ...(welcomeAction && isUnported(build, welcomeAction) ? ['/'] : [])]
}
