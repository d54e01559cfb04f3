import type { Compilation } from '../compiler.js'
import type { Diagnostic, Position } from '../diagnostics/diagnostic.js'
import { compiledChain } from '../emit/chain.js'
import type { Build } from '../link/build.js'
import type { Route } from '../link/routes.js'
import { obstaclesOfRoute } from '../migrate/progress/obstacles.js'
import { type ReportedDiagnostic, reported } from './diagnostics.js'

export interface Blocker {
  /** A method that is not ported, a view that did not compile, or any other diagnostic that fails requests. */
  readonly kind: 'method' | 'view' | 'diagnostic'
  /** The method's qualified name, or the diagnostic's. */
  readonly name: string
  readonly file: string
  readonly line: number
  /** How many `<action>` elements can meet it. */
  readonly actions: number
}

export interface CheckReport {
  /** `<action>` elements. One is ready if its class, its method and all its interceptors can run, and are ported. */
  readonly actions: { readonly total: number; readonly ready: number }
  /** The methods and constructors that throw a `NotPortedError`. */
  readonly methods: { readonly toPort: number }
  /** Every view under the web root. */
  readonly views: { readonly total: number; readonly compiled: number }
  /** What holds up the most actions comes first. Every method to port is among them. */
  readonly blockers: readonly Blocker[]
  readonly diagnostics: readonly ReportedDiagnostic[]
}

export function checkReport({ config, build, views, diagnostics }: Compilation): CheckReport {
  const total = config?.actions.length ?? 0
  const { unready, blockers } = build ? progressOf(build) : { unready: total, blockers: [] }
  return {
    actions: { total, ready: total - unready },
    methods: { toPort: build?.classes.unported().length ?? 0 },
    views,
    blockers,
    diagnostics: reported(diagnostics),
  }
}

/** An action is known by its position. One that nothing serves, being shadowed or abstract, has nothing in its way. */
function progressOf(build: Build): { unready: number; blockers: Blocker[] } {
  const unready = new Set(build.config.namespaces.flatMap(({ actions }) => actions.map(({ position }) => position)))
  const routes = countedRoutes(build)
  for (const { declaration } of routes) unready.delete(declaration.position)

  const held = new Map<string, Omit<Blocker, 'actions'> & { actions: Set<Position> }>()
  const holds = (kind: Blocker['kind'], name: string, { file, line }: Position): Set<Position> => {
    const key = kind === 'view' ? file : `${name} ${file}:${line}`
    const entry = held.get(key) ?? { kind, name, file, line, actions: new Set() }
    held.set(key, entry)
    return entry.actions
  }
  const kindOf = ({ file }: Diagnostic): Blocker['kind'] => (build.views.isSource(file) ? 'view' : 'diagnostic')
  for (const { name, position } of build.classes.unported()) holds('method', name, position)
  for (const route of routes) {
    const action = route.declaration.position
    const { members, beans, faults } = obstaclesOfRoute(build, route)
    if (members.size + beans.size > 0 || isBlocked(build, route)) unready.add(action)
    for (const { name, position } of members) holds('method', name, position).add(action)
    for (const fault of [...beans, ...faults]) holds(kindOf(fault), fault.name, fault).add(action)
  }
  return { unready: unready.size, blockers: ranked([...held.values()]) }
}

/** `name!method` counts where it is all that an action is for, since its class has no method of its own for the name. */
function countedRoutes(build: Build): Route[] {
  const routes = build.routes.all()
  const hollow = new Set(
    routes.flatMap(({ isAlternate, method, config }) => (!isAlternate && method.origin === 'gusset' ? [config] : [])),
  )
  return routes.filter(({ isAlternate, config }) => !isAlternate || hollow.has(config))
}

function isBlocked(build: Build, route: Route): boolean {
  return compiledChain(build, route)?.interceptors.some(({ step }) => 'blocks' in step && step.blocks) ?? false
}

/** Among those that hold up as many actions, the one whose actions have the least else in their way. */
function ranked(entries: readonly (Omit<Blocker, 'actions'> & { actions: Set<Position> })[]): Blocker[] {
  const counts = new Map<Position, number>()
  for (const { actions } of entries) for (const action of actions) counts.set(action, (counts.get(action) ?? 0) + 1)
  return entries
    .map((entry) => ({
      entry,
      share: [...entry.actions].reduce((sum, action) => sum + 1 / (counts.get(action) ?? 1), 0),
    }))
    .sort((a, b) => b.entry.actions.size - a.entry.actions.size || b.share - a.share)
    .map(({ entry }) => ({ ...entry, actions: entry.actions.size }))
}
