import type { ClassFacts } from '../classes/facts.js'
import { builtInId } from '../config/built-in-id.js'
import type { ResultConfig } from '../config/model.js'
import { sameItems } from '../memory/alike.js'
import { type Build, perBuild } from './build.js'
import type { Route } from './routes.js'
import { webPath } from './web-files.js'

/** The classes of the actions that can be below a route on the value stack, by chains, forwards and `s:action`. */
export function earlierActionsOf(build: Build, route: Route): readonly ClassFacts[] {
  return build.memory.ask(() => [...(earlierActions(build).get(route) ?? [])], sameItems)
}

/** Whether an exception mapping can lead to the route, by chains and forwards. */
export const followsException = (build: Build, route: Route): boolean =>
  build.memory.ask(() => afterExceptions(build).has(route))

const afterExceptions = perBuild((build) => {
  const handlersOf = (route: Route): Route[] =>
    route.config.results
      .filter(({ name }) => route.config.exceptionMappings.some(({ result }) => result.text === name))
      .flatMap((result) => successorsOf(build, route, result))
  const reached = new Set(build.routes.all().flatMap(handlersOf))
  for (const route of reached) {
    for (const next of route.config.results.flatMap((result) => successorsOf(build, route, result))) reached.add(next)
  }
  return reached
})

const earlierActions = perBuild((build) => {
  const routes = build.routes.all()
  const successors = new Map(
    routes.map((route) => [route, route.config.results.flatMap((result) => successorsOf(build, route, result))]),
  )
  const earlier = new Map<Route, Set<ClassFacts>>()
  const spread = (owner: ClassFacts, start: readonly Route[]): void => {
    const queue = [...start]
    for (let route = queue.pop(); route; route = queue.pop()) {
      const known = earlier.get(route) ?? new Set()
      if (known.has(owner)) continue
      earlier.set(route, known.add(owner))
      queue.push(...(successors.get(route) ?? []))
    }
  }
  const embedded = embeddedRoutes(build)
  for (const route of routes) spread(route.class, [...(successors.get(route) ?? []), ...embedded])
  return earlier
})

function successorsOf(build: Build, from: Route, result: ResultConfig): readonly Route[] {
  const { params, body } = result
  const { routes } = build
  if (builtInId(result) === 'dispatcher') {
    const location = (params.get('location') ?? body)?.text.split('?')[0] ?? '{'
    const destination = location.includes('{') ? undefined : routes.parse(webPath(location, from.namespace))
    const route = destination && routes.find(destination)
    return route ? [route] : []
  }
  if (builtInId(result) !== 'chain') return []
  const namespace = params.get('namespace')?.text ?? from.namespace
  const name = (params.get('actionName') ?? body)?.text ?? ''
  const method = params.get('method')?.text || undefined
  const isComputed = (text = ''): boolean => text.includes('{')
  if (![namespace, name, method].some(isComputed)) {
    const route = routes.find({ namespace, name, method })
    return route ? [route] : []
  }
  return routes
    .all()
    .filter((route) => isComputed(namespace) || route.namespace === namespace || route.namespace === '')
    .filter((route) => isComputed(name) || route.name === name || route.isPattern)
}

/** Any action may render a view that embeds these. One whose name is computed sees nothing below it. */
function embeddedRoutes({ routes, views }: Build): Route[] {
  const found = views.embeddedActions().flatMap(({ namespace, name, method }) => {
    if (name === undefined) return []
    const namespaces = namespace === undefined ? routes.namespacesOf(name) : [namespace]
    return namespaces.flatMap((path) => routes.find({ namespace: path, name, method }) ?? [])
  })
  return [...new Set(found)]
}
