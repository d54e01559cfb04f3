import type { Compilation } from '../compiler.js'
import type { ActionConfig } from '../config/model.js'
import { compiledChain } from '../emit/chain.js'
import type { Build } from '../link/build.js'
import type { Route } from '../link/routes.js'
import { type ReportedDiagnostic, reported } from './diagnostics.js'

export interface CheckReport {
  /** `<action>` elements. One is ready if its class, its method and all its interceptors can run. */
  readonly actions: { readonly total: number; readonly ready: number }
  /** Every view under the web root. */
  readonly views: { readonly total: number; readonly compiled: number }
  readonly diagnostics: readonly ReportedDiagnostic[]
}

export function checkReport({ config, build, views, diagnostics }: Compilation): CheckReport {
  const total = config?.actions.length ?? 0
  return {
    actions: { total, ready: build ? total - unreadyActions(build).size : 0 },
    views,
    diagnostics: reported(diagnostics),
  }
}

/** An action that nothing serves, being shadowed or abstract, has nothing in its way. */
function unreadyActions(build: Build): Set<ActionConfig['position']> {
  const unready = new Set(build.config.namespaces.flatMap(({ actions }) => actions.map(({ position }) => position)))
  const routes = build.routes.all().filter(({ isAlternate }) => !isAlternate)
  for (const { declaration } of routes) unready.delete(declaration.position)
  for (const route of routes) if (isBlocked(build, route)) unready.add(route.declaration.position)
  return unready
}

function isBlocked(build: Build, route: Route): boolean {
  return compiledChain(build, route)?.interceptors.some(({ step }) => 'blocks' in step && step.blocks) ?? false
}
