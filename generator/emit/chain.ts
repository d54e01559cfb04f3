import { type Code, code, functionSource, nothing, openDeclaration } from '../../templates/code.js'
import { fingerprint } from '../../templates/fingerprint.js'
import { lazy } from '../classes/lazy.js'
import { readAhead } from '../classes/read-ahead.js'
import { describePosition } from '../diagnostics/diagnostic.js'
import { type Build, perBuildLedger, perKey } from '../link/build.js'
import { chainFile } from '../link/create-chain.js'
import type { Route } from '../link/routes.js'
import type { GeneratedFunction } from './declarations.js'
import { chainName, contextParameter, type Draft, draftChain, innerParameters } from './draft.js'
import { resultSwitch } from './result-switch.js'

export interface CompiledChain extends Pick<Draft, 'interceptors' | 'exits'> {
  readonly function: GeneratedFunction
}

/** By their source, so that the routes of a class share one. */
const resultFunctions = perBuildLedger<string, Code>()
const resultSources = perBuildLedger<Code, () => Code>()

/** The steps decide which results can run, so they come first, and call a function that is written later. */
const firstDraft = perKey((build, route: Route) => {
  const name = `${(route.declaration.name || 'index').replace(/[_-]*\*+/g, ' ')} result`
  const ownResults = openDeclaration(
    { file: chainFile(route), name },
    (self) => resultSources(build).get(self)?.() ?? nothing,
  )
  return { ownResults, ...draftChain(build, route, ownResults, false) }
})

/** Each phase is done for all routes before the next, which keeps its code in the processor's caches. */
export function prepareChains(build: Build): void {
  const routes = build.routes.all()
  readAhead(routes.map((route) => route.class))
  for (const route of routes) firstDraft(build, route)
}

/** Nothing while this very chain is being compiled, which a loop of chain results can ask for. */
export const compiledChain = perKey<Route, CompiledChain | undefined>((build, route, offer) => {
  offer(undefined)
  const file = chainFile(route)
  const { ownResults, ...first } = firstDraft(build, route)
  const results = resultSwitch(build, route, first.steps, first.exits)
  const shape = {
    parameters: [...innerParameters(route), code`outcome: unknown`],
    returns: code`string`,
    body: results,
  }
  resultSources(build).set(
    ownResults,
    lazy(() => functionSource(ownResults, shape)),
  )

  // If the results turn out to await, or to be written already, the steps are redone.
  const identity = fingerprint(code`${file} ${route.class.type.spelling} ${results}`)
  const shared = resultFunctions(build).get(identity) ?? ownResults
  resultFunctions(build).set(identity, shared)
  const stands = shared === ownResults && !results.awaits
  const { body, interceptors, exits } = stands ? first : draftChain(build, route, shared, results.awaits)
  exits.check(build, route)

  const url = `${route.namespace.replace(/\/$/, '')}/${route.name}${route.isAlternate ? `!${route.methodName}` : ''}`
  const placement = { file, name: chainName(route), comment: `${describePosition(route.config.position)} ${url}` }
  const declared = build.declare.function(placement, { parameters: [contextParameter], returns: code`string`, body })
  return { function: declared, interceptors, exits }
})
