import { type Code, code, literal } from '../../templates/code.js'
import type { ActionType } from '../../templates/entries.js'
import type { RoutesFile, RouteType } from '../../templates/routes.js'
import { compiledChain } from '../emit/chain.js'
import { type Build, perBuild, perKey } from '../link/build.js'
import { isRemote } from '../link/is-remote.js'
import { mapperSettings } from '../link/mapper-settings.js'
import { outcomesOf } from '../link/outcomes.js'
import type { Route } from '../link/routes.js'
import { dataType } from './exposure.js'
import { paramsType } from './param-types.js'
import { remoteForm } from './remote.js'
import { union } from './scalars.js'

/** The routes that a URL can name, by their paths. At the root, the namespace `/` hides the empty one. */
export const namedRoutes = perBuild((build): readonly Route[] => {
  const { dynamicMethods } = mapperSettings(build)
  const byPath = new Map<string, Route>()
  for (const route of build.routes.all()) {
    if (route.isAlternate && !(dynamicMethods && route.methodName)) continue
    if (!byPath.has(route.path) || (byPath.get(route.path)?.namespace === '' && route.namespace === '/'))
      byPath.set(route.path, route)
  }
  return [...byPath.values()].sort((a, b) => (a.path < b.path ? -1 : 1))
})

const routeType = perKey(
  (build, route: Route): RouteType => ({
    route: route.path,
    params: paramsType(build, route),
    code: codeType(build, route),
    data: isRemote(route) ? dataType(build, remoteForm(build, route)) : undefined,
  }),
)

export function routeTypes(build: Build): RoutesFile {
  const { contextPath, extensions } = mapperSettings(build)
  const routes = namedRoutes(build).map((route) => routeType(build, route))
  return { routes, contextPath, extension: extensions[0] ? `.${extensions[0]}` : '' }
}

export function actionTypes(build: Build): ActionType[] {
  return namedRoutes(build).map((route) => ({ route: route.path, type: route.class.type.spelling }))
}

/** The codes that a route is known to end in, and whether it may end in others. */
export function resultCodes(build: Build, route: Route): { known: string[]; isOpen: boolean } {
  const exits = compiledChain(build, route)?.exits
  const { returns } = route.method
  const mapped = exits?.isOpen ? route.config.results.map(({ name }) => name) : []
  const mayGiveNoCode =
    exits?.objects !== 'none' || returns.kind === 'nothing' || returns.allowsNull || returns.allowsUndefined
  const isOwn = route.method.origin !== 'gusset'
  const codes = new Set([...(exits?.codes.keys() ?? []), ...mapped, ...(mayGiveNoCode && isOwn ? ['none'] : [])])
  const known = [...codes].filter((name) => !/[*{]/.test(name)).sort()
  return {
    known,
    isOpen:
      known.length < codes.size || known.length === 0 || (isOwn && outcomesOf(returns).isOpen && mapped.length === 0),
  }
}

function codeType(build: Build, route: Route): Code {
  const { known, isOpen } = resultCodes(build, route)
  return union([...known.map((name) => literal(name)), isOpen && code`(string & {})`])
}
