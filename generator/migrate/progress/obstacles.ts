import type { Code, Part } from '../../../templates/code.js'
import { unportedCauses } from '../../beans/unported.js'
import type { ClassFacts, TypeFact, UnportedMember } from '../../classes/facts.js'
import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import { type Build, perBuild, perBuildLedger } from '../../link/build.js'
import { mapperSettings } from '../../link/mapper-settings.js'
import type { Route } from '../../link/routes.js'
import { type Effects, effectsOf } from './effects.js'

/** What a request may meet here, though the Java application would have served it. */
export interface Obstacles {
  readonly members: Set<UnportedMember>
  /** Beans that cannot be made. */
  readonly beans: Set<Diagnostic>
  /** Views that did not compile, result types and interceptors that Gusset lacks, and the like. */
  readonly faults: Set<Diagnostic>
}

export const isClear = ({ members, beans, faults }: Obstacles): boolean => members.size + beans.size + faults.size === 0

/** These fail in Java too. */
const sharedFaults = new Set(['missing_view', 'missing_include', 'missing_target', 'unknown_action'])

/** What generated code and the runtime call on a bean that is no action. */
const entryMethods = ['intercept', 'doIntercept', 'execute', 'convertFromString', 'convertToString', 'isValid']

const routesByFunction = perBuild(
  (build) =>
    new Map<Part | undefined, Route>(build.routes.all().map((route) => [build.chainOf(route)?.name.parts[0], route])),
)

interface Findings extends Obstacles {
  /** The routes that it chains to, forwards to or embeds. */
  readonly routes: Set<Route>
}

const findingsByRoute = perBuildLedger<Route, Findings>()

/** Read from the route's generated code, so only what can run counts: no skipped interceptor, no unreachable result. */
export function obstaclesOfRoute(build: Build, route: Route): Obstacles {
  return gather(build, {
    members: new Set(mapperMembers(build)),
    beans: new Set(),
    faults: new Set(),
    routes: new Set([route]),
  })
}

/** The same for the statements that render a page with no action. */
export function obstaclesOfPage(build: Build, statements: Code, namespace: string): Obstacles {
  return gather(build, inspect(build, statements, namespace, undefined))
}

/** Every request goes through the application's own mapper. */
const mapperMembers = perBuild((build): readonly UnportedMember[] => {
  const { mapper } = mapperSettings(build)
  const owner = typeof mapper === 'object' ? build.wiring.classOf(mapper.className) : undefined
  return owner ? ['constructor', 'getMapping'].flatMap((name) => build.classes.unportedBehind(owner, name)) : []
})

function gather(build: Build, all: Findings): Obstacles {
  for (const route of all.routes) {
    const [declaration] = build.chainOf(route)?.name.parts ?? []
    if (declaration?.kind !== 'declaration') continue
    const found = findingsByRoute(build).get(route) ?? inspect(build, declaration.body(), route.namespace, route.class)
    findingsByRoute(build).set(route, found)
    for (const member of found.members) all.members.add(member)
    for (const fault of found.beans) all.beans.add(fault)
    for (const fault of found.faults) all.faults.add(fault)
    for (const next of found.routes) all.routes.add(next)
  }
  return all
}

function inspect(build: Build, body: Code, namespace: string, action: ClassFacts | undefined): Findings {
  const { classes } = build
  const hasUnported = classes.unported().length > 0
  const found: Findings = { members: new Set(), beans: new Set(), faults: new Set(), routes: new Set() }
  const uses = (owner: ClassFacts, name: string): void => {
    for (const member of classes.unportedBehind(owner, name)) found.members.add(member)
  }
  const reached = new Set<Effects>([effectsOf(body)])
  const names = new Set<string>()
  const data = new Set<ClassFacts>()
  for (const { members, imports, origins, dispatches, declarations } of reached) {
    for (const name of members) names.add(name)
    for (const declaration of declarations) {
      const route = routesByFunction(build).get(declaration)
      if (route) found.routes.add(route)
      else reached.add(effectsOf(declaration.body()))
    }
    for (const call of dispatches) for (const route of targetOf(build, call, namespace)) found.routes.add(route)
    for (const [{ from, name }, isMade] of hasUnported ? imports : []) {
      const owner = classes.find({ text: `${from}#${name}`, position: build.config.entry })
      if (owner && isMade) uses(owner, 'constructor')
      else if (owner) data.add(owner)
    }
    for (const { fault, bean, isBean } of origins) {
      const causes = fault && unportedCauses(fault)
      for (const member of causes ?? []) found.members.add(member)
      if (fault && !causes && !sharedFaults.has(fault.name)) found[isBean ? 'beans' : 'faults'].add(fault)
      if (bean && bean !== action) for (const name of entryMethods) uses(bean, name)
    }
  }
  if (!hasUnported) return found

  // Generated code is not typed here, so a name counts for every class that the action's data can have.
  if (action) for (const name of names) uses(action, name)
  const dataNames = [...names].filter((name) => /^(?:get|is|set)\p{Lu}/u.test(name) || !action?.shape.methods.has(name))
  for (const owner of [...data, ...(action ? dataClassesOf(build, action) : [])]) {
    for (const name of dataNames)
      if (owner !== action && (owner.shape.methods.has(name) || owner.statics.methods.has(name))) uses(owner, name)
  }
  return found
}

/** The route that a call of the runtime runs, if its text names one. */
function targetOf({ routes }: Build, call: string, namespace: string): Route[] {
  const path = /\(context, '([^'?]*)/.exec(call)?.[1]
  const [name, method] = /\bname: '([^']*)'/.exec(call)?.[1]?.split('!') ?? []
  const named =
    name === undefined ? undefined : { namespace: /\bnamespace: '([^']*)'/.exec(call)?.[1] ?? namespace, name, method }
  const destination =
    path === undefined ? named : routes.parse(path.startsWith('/') ? path : `${namespace.replace(/\/$/, '')}/${path}`)
  return [(destination && routes.find(destination)) ?? []].flat()
}

const knownData = perBuildLedger<ClassFacts, ReadonlySet<ClassFacts>>()

/** The classes below an action's properties, but for its beans. */
function dataClassesOf(build: Build, action: ClassFacts): ReadonlySet<ClassFacts> {
  const found = new Set<ClassFacts>()
  const add = (type: TypeFact): void => {
    if ('element' in type) add(type.element)
    else if ('value' in type) add(type.value)
    else if (type.kind === 'object' && type.shape.origin === 'application') {
      for (const owner of type.shape.class ? [type.shape.class] : build.classes.subtypesOf(type)) found.add(owner)
    }
  }
  if (knownData(build).has(action)) return knownData(build).get(action) ?? found
  found.add(action)
  for (const owner of found) {
    for (const { name, type, origin } of owner.shape.properties.values()) {
      if (origin === 'application' && !(owner === action && build.wiring.injects(action, name))) add(type)
    }
  }
  knownData(build).set(action, found)
  return found
}
