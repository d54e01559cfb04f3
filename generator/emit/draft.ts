import {
  array,
  awaitedIf,
  type Code,
  code,
  isCode,
  lines,
  runtime,
  runtimeType,
  toIdentifier,
} from '../../templates/code.js'
import { isContext } from '../classes/roles.js'
import type { InterceptorConfig } from '../config/model.js'
import { stepOf } from '../interceptors/index.js'
import type { Build } from '../link/build.js'
import type { Chain, Skipped, Step } from '../link/chain.js'
import { chainFile, createChain } from '../link/create-chain.js'
import { Exits } from '../link/exits.js'
import { hooksOf } from '../link/hooks.js'
import type { Route } from '../link/routes.js'
import { classNameOf } from '../link/targets.js'
import { callAction } from './action-call.js'
import { features } from './features.js'
import { type NamedStep, nestSteps } from './nest-steps.js'

/** A chain without its results, which it calls as one function. */
export interface Draft {
  /** What became of each interceptor of the stack. */
  readonly interceptors: readonly { readonly config: InterceptorConfig; readonly step: Step | Skipped }[]
  readonly exits: Exits
  readonly steps: readonly NamedStep[]
  readonly body: Code
}

export const chainName = ({ name, isAlternate, methodName }: Route): string =>
  toIdentifier(`${name || 'index'} ${isAlternate ? methodName : ''}`)

export const contextParameter = code`context: ${runtimeType('Context')}`

export const innerParameters = (route: Route): Code[] => [contextParameter, code`action: ${route.class.type.spelling}`]

export function draftChain(build: Build, route: Route, resultFunction: Code, resultsAwait: boolean): Draft {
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
  const home = { build, file: chainFile(route), name: chainName(route), parameters: innerParameters(route) }
  const body = nestSteps(steps, callAction(chain), home)
  return { exits, steps, interceptors, body: lines([makeAction(outermost), body]) }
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
