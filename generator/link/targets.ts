import type { ClassFacts } from '../classes/facts.js'
import { isBuiltIn } from '../config/built-in-id.js'
import type { ActionConfig } from '../config/model.js'
import {
  unknownClass,
  unknownMethod,
  unresolvedAction,
  unsuitableClass,
  unsuitableMethod,
} from '../diagnostics/catalogue/link.js'
import type { Diagnostic, Located } from '../diagnostics/diagnostic.js'
import { Memo } from '../memory/memo.js'
import { type Build, perBuild, perBuildLookup } from './build.js'
import { reasonOf } from './failure.js'
import { hooksOf } from './hooks.js'
import { type MapperSettings, mapperSettings } from './mapper-settings.js'
import { choosableMethods, findMethod, signatureProblem, standIn } from './methods.js'
import type { Route } from './routes.js'
import { type Groups, substitute } from './substitute.js'

/** A request that is mapped, but can only fail. */
export interface Refusal {
  readonly status: number
  readonly reason: string
}

export type Endpoint = Route | Refusal

export const isRoute = (endpoint: Endpoint | undefined): endpoint is Route =>
  endpoint !== undefined && 'config' in endpoint

/** What a name leads to. */
export interface Target {
  readonly main: Endpoint
  readonly methods: ReadonlyMap<string, Endpoint>
  readonly otherMethod: Endpoint | undefined
}

export type Place = Pick<Route, 'namespace' | 'name' | 'isPattern' | 'path' | 'isImplied' | 'declaration'>

export const refusingTarget = (status: number, reason: string): Target => {
  const main = { status, reason }
  return { main, methods: new Map(), otherMethod: main }
}

export function classNameOf(action: ActionConfig): Located {
  return action.className ?? { text: 'com.opensymphony.xwork2.ActionSupport', position: action.position }
}

const targets = perBuild(({ memory }) => new Memo<string, Target>(memory))

/** `groups` fill in a wildcard action. The configuration is read anew for each link, so it is compared by content. */
export function linkTarget(build: Build, place: Place, groups: Groups | undefined): Target {
  const { declaration, namespace, name, path } = place
  const key = JSON.stringify([namespace, name, path, groups, declaration.name])
  const link = (): Target => resolveTarget(build, groups ? substitute(declaration, groups) : declaration, place)
  return targets(build).get(key, link, place)
}

function resolveTarget(build: Build, config: ActionConfig, place: Place): Target {
  const settings = mapperSettings(build)
  const refuse = (diagnostic: Diagnostic): Refusal => {
    build.report(diagnostic)
    return { status: 500, reason: reasonOf(diagnostic) }
  }
  const className = classNameOf(config)
  const owner = build.wiring.classOf(className)
  if (!owner || owner.isAbstract) {
    const { status, reason } = refuse(classProblem(build, build.wiring.classNameOf(className), owner))
    return refusingTarget(status, reason)
  }

  const hasHandlers = hooksOf(build, 'UnknownHandler', 'handleUnknownMethod').length > 0
  const routeTo = (methodName: string, method: Route['method'], isAlternate: boolean): Route => ({
    ...place,
    path: isAlternate ? `${place.path}!${methodName}` : place.path,
    config,
    class: owner,
    methodName,
    method,
    isAlternate,
    isImplied: place.isImplied || isAlternate,
  })

  const name = config.method?.text || 'execute'
  const position = config.method?.position ?? config.position
  const method = findMethod(owner, name) ?? (hasHandlers ? standIn(name, 'UnknownHandler', owner) : undefined)
  const problem = method && signatureProblem(method)
  let main: Endpoint
  if (!method) main = refuse(unknownMethod(position, owner.name, name, owner.shape.methods.keys()))
  else if (problem) main = refuse(unsuitableMethod(position, owner.name, name, problem))
  else main = routeTo(name, method, false)

  const wanted = chosenMethods(build, settings, place.name)
  if (wanted !== 'all' && wanted.size === 0) return { main, methods: new Map(), otherMethod: undefined }

  const methods = new Map<string, Endpoint>([[name, main]])
  const choosable = choosableMethods(owner, config.allowedMethods)
  for (const other of hasHandlers ? config.allowedMethods.names : []) {
    if (!findMethod(owner, other)) choosable.set(other, standIn(other, 'UnknownHandler', owner))
  }
  for (const [other, fact] of choosable) {
    if (other !== name && (wanted === 'all' || wanted.has(other))) methods.set(other, routeTo(other, fact, true))
  }

  // The RESTful mapper only guesses a method, and the one in the configuration wins.
  if (settings.mapper === 'restful2' && config.method) return { main, methods: new Map(), otherMethod: main }
  if (!config.allowedMethods.any) return { main, methods, otherMethod: undefined }
  const otherMethod = hasHandlers
    ? routeTo('', standIn('', 'UnknownHandler', owner), true)
    : { status: 500, reason: `The request named a method that ${owner.name} does not offer.` }
  return { main, methods, otherMethod }
}

function classProblem(build: Build, name: Located, found: ClassFacts | undefined): Diagnostic {
  if (found) return unsuitableClass(name.position, found.name, 'action', 'it is abstract')
  const factory = build.config.constants.get('struts.objectFactory')
  const looksLate = factory !== undefined && !factory.isDefault && factory.text !== 'struts'
  const known = build.wiring.names()
  return looksLate
    ? unresolvedAction(name.position, name.text, known)
    : unknownClass(name.position, 'action', name.text, known)
}

/** Without dynamic method invocation or a mapper, only a chain result can name a method. */
function chosenMethods(build: Build, settings: MapperSettings, name: string): ReadonlySet<string> | 'all' {
  if (settings.dynamicMethods || (settings.mapper !== 'default' && settings.mapper !== 'restful')) return 'all'
  if (hooksOf(build, 'UnknownHandler', 'handleUnknownAction').length > 0) return 'all'
  const chained = chainedMethods(build)
  const methods = new Set([...(chained.get(name) ?? []), ...(chained.get('*') ?? [])])
  return methods.has('*') ? 'all' : methods
}

/** The methods that chain results name, by action; `*` stands for one that is computed. */
const chainedMethods = perBuildLookup(({ config }) => {
  const constant = (text: string): string => (text.includes('{') ? '*' : text)
  const declared = new Set(config.actions.map(({ name }) => name))
  const methods = new Map<string, Set<string>>()
  for (const { params, body } of config.actions.flatMap(({ results }) => results.filter(isBuiltIn('chain')))) {
    const method = params.get('method')?.text
    if (!method) continue
    const target = (params.get('actionName') ?? body)?.text ?? ''
    const key = declared.has(target) ? target : '*'
    methods.set(key, (methods.get(key) ?? new Set<string>()).add(constant(method)))
  }
  return methods
})
