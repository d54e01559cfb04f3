import type { InterceptorConfig } from '../config/model.js'
import { builtInPosition } from '../defaults/packages.js'
import type { Position } from '../diagnostics/diagnostic.js'
import type { Route } from './routes.js'

/** The place in the application's own files that gives a route an interceptor: a reference, else the action. */
export const whereUsed = ({ position }: InterceptorConfig, route: Route): Position =>
  position === builtInPosition ? route.config.position : position
