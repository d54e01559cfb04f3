import type { Build } from './build.js'
import type { Route } from './routes.js'

/** Whether a path variable or a mapper can give this route parameters. */
export function hasMappingParameters(build: Build, route: Route): boolean {
  return build.routes.hasOwnMapper || `${route.namespace}/${route.config.name}`.includes('{')
}
