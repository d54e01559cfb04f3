import type { Build } from './build.js'
import { hooksOf } from './hooks.js'
import type { Route } from './routes.js'

/** Whether a path variable, a mapper or an unknown handler can give this route parameters. */
export function hasMappingParameters(build: Build, route: Route): boolean {
  const hasHandlers = hooksOf(build, 'UnknownHandler', 'handleUnknownAction').length > 0
  return build.routes.hasOwnMapper || hasHandlers || `${route.namespace}/${route.config.name}`.includes('{')
}
