import {
  array,
  awaitedIf,
  type Code,
  code,
  declaration,
  functionSource,
  isCode,
  lines,
  runtime,
  runtimeType,
  toIdentifier,
} from '../../templates/code.js'
import { fingerprint } from '../../templates/fingerprint.js'
import { isContext } from '../classes/roles.js'
import type { InterceptorConfig } from '../config/model.js'
import { describePosition } from '../diagnostics/diagnostic.js'
import { stepOf } from '../interceptors/index.js'
import { type Build, perBuildLedger, perKey } from '../link/build.js'
import type { Chain, Skipped, Step } from '../link/chain.js'
import { chainFile, createChain } from '../link/create-chain.js'
import { Exits } from '../link/exits.js'
import { hooksOf } from '../link/hooks.js'
import type { Route } from '../link/routes.js'
import { classNameOf } from '../link/targets.js'
import { callAction } from './action-call.js'
import type { GeneratedFunction } from './declarations.js'
import { features } from './features.js'
import { type NamedStep, nestSteps } from './nest-steps.js'
import { resultSwitch } from './result-switch.js'

export interface CompiledChain {
  readonly function: GeneratedFunction
  /** What became of each interceptor of the stack. */
  readonly interceptors: readonly { readonly config: InterceptorConfig; readonly step: Step | Skipped }[]
  readonly exits: Exits
}

interface Draft extends Omit<CompiledChain, 'function'> {
  readonly steps: readonly NamedStep[]
  readonly body: Code
}

const resultFunctions = perBuildLedger<string, Code>()

/** Nothing while this very chain is being compiled, which a loop of chain results can ask for. */
export const compiledChain = perKey<Route, CompiledChain | undefined>((build, route, offer) => {
  offer(undefined)
  return compile(build, route)
})

function compile(build: Build, route: Route): CompiledChain {
  const file = chainFile(route)
  const name = toIdentifier(`${route.name || 'index'} ${route.isAlternate ? route.methodName : ''}`)
  const parameters = [code`context: ${runtimeType('Context')}`, code`action: ${route.class.type.spelling}`]
  const ownResults = declaration(
    { file, name: `${(route.declaration.name || 'index').replace(/[_-]*\*+/g, ' ')} result` },
    (self) =>
      functionSource(self, {
        parameters: [...parameters, code`outcome: unknown`],
        returns: code`string`,
        body: results,
      }),
  )

  const draft = (resultFunction: Code, resultsAwait: boolean): Draft => {
    const exits = new Exits()
    const result: Chain['result'] = (outcome, cause) => {
      exits.add(outcome, cause)
      const value = typeof outcome === 'string' || isCode(outcome) ? outcome : outcome.code
      return awaitedIf(resultsAwait, code`${resultFunction}(context, action, ${value})`)
    }
    const outermost = createChain(build, route, { result })
    let chain = outermost
    const steps: NamedStep[] = []
    const interceptors = route.config.interceptors.map((config) => {
      const step = stepOf(config, chain, steps)
      if ('skipped' in step) return { config, step }
      steps.push({ ...step, name: config.name })
      if (step.model) chain = createChain(build, route, { result, model: step.model })
      return { config, step }
    })
    const body = nestSteps(steps, callAction(chain), { build, file, name, parameters })
    return { exits, steps, interceptors, body: lines([makeAction(outermost), body]) }
  }

  // The steps decide which results can run. If those turn out to await, or to be written already, the steps are redone.
  const first = draft(ownResults, false)
  const results = resultSwitch(build, route, first.steps, first.exits)
  const identity = fingerprint(code`${file} ${route.class.type.spelling} ${results}`)
  const shared = resultFunctions(build).get(identity) ?? ownResults
  resultFunctions(build).set(identity, shared)
  const { body, interceptors, exits } = shared === ownResults && !results.awaits ? first : draft(shared, results.awaits)
  exits.check(build, route)

  const url = `${route.namespace.replace(/\/$/, '')}/${route.name}${route.isAlternate ? `!${route.methodName}` : ''}`
  const placement = { file, name, comment: `${describePosition(route.config.position)} ${url}` }
  const shape = { parameters: parameters.slice(0, 1), returns: code`string`, body }
  return { function: build.declare.function(placement, shape), interceptors, exits }
}

function makeAction(chain: Chain): Code {
  const { build, route } = chain
  const contextProperty = route.class.shape.properties.get('context')
  const holdsContext = contextProperty?.writable && !contextProperty.setter && isContext(contextProperty.type)
  const listeners = hooksOf(build, 'ActionEventListener', 'prepare').map(({ instance }) => instance)
  return lines([
    code`const action = context.begin(${build.wiring.create(classNameOf(route.config))}, ${route.methodName})`,
    holdsContext && code`action.context = context`,
    ...features.map((feature) => feature.prepare?.(chain)),
    listeners.length > 0 && code`${runtime('announceAction')}(context, ${array(listeners)}, action)`,
  ])
}
