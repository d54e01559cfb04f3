import { array, awaited, awaitedIf, type Code, code, comment, lines, nothing, runtime } from '../../templates/code.js'
import { fingerprint } from '../../templates/fingerprint.js'
import type { TypeFact } from '../classes/facts.js'
import { cached } from '../classes/lazy.js'
import { objectType, orUndefined, stringType } from '../classes/types.js'
import { isBuiltIn } from '../config/built-in-id.js'
import type { ResultConfig } from '../config/model.js'
import { describePosition, type Located, type Position } from '../diagnostics/diagnostic.js'
import type { Value } from '../expressions/scope.js'
import { type Build, perBuild, perBuildLedger } from '../link/build.js'
import type { Chain, Step } from '../link/chain.js'
import { createChain } from '../link/create-chain.js'
import { followsException } from '../link/earlier-actions.js'
import type { Exits } from '../link/exits.js'
import { hooksOf } from '../link/hooks.js'
import type { Route } from '../link/routes.js'
import { compileResult } from '../results/index.js'
import { remoteAnswer } from '../typed/remote.js'

/** The body of a route's result function, which has `outcome` beside `context` and `action`. */
export function resultSwitch(build: Build, route: Route, steps: readonly Step[], exits: Exits): Code {
  const model = steps.findLast((step) => step.model)?.model
  // An outer step can end the chain before the model is pushed.
  const state = { model: model && orUndefined(model), result: () => nothing }
  const usual = createChain(build, route, state)
  const chainFor = ({ name }: ResultConfig): Chain => {
    const above = exceptionFor(build, route, name)
    return above ? createChain(build, route, { ...state, above }) : usual
  }
  const isOpen = exits.isOpen || hasListeners(build)
  const canRun = ({ name }: ResultConfig): boolean =>
    isOpen || exits.codes.has(name) || name === '*' || name.includes('{')

  const results = [
    ...new Map(route.config.results.toReversed().map((result) => [result.name, result])).values(),
  ].reverse()
  for (const result of results) {
    if (!canRun(result) && deservesCheck(build, route, result)) compileResult(result, chainFor(result))
  }
  const blocks = new Map<Located, Code>()
  const block = (result: ResultConfig): Code => {
    const chain = chainFor(result)
    const compile = (): Code => lines([comment(describePosition(result.position)), compileResult(result, chain)])
    // The codes of `<result name="a, b">` share its text, and so their code.
    return chain === usual && result.body ? cached(blocks, result.body, compile) : compile()
  }
  const named = results.filter((result) => canRun(result) && result.name !== '*')
  const cases = caseClauses(
    named.map((result) => ({
      label: chainFor(result).text({ text: result.name, position: result.position }, false),
      body: block(result),
    })),
  )
  const star = results.find(({ name }) => name === '*')
  const skipsNone = !star && !named.some(({ name }) => name === 'none')
  const canMiss =
    isOpen || [...exits.codes.keys()].some((exit) => exit !== 'none' && !named.some(({ name }) => name === exit))
  const otherwise = star ? block(star) : canMiss && unmapped(build)
  const fallback =
    otherwise &&
    code`
      case undefined:
      ${skipsNone ? code`case 'none':` : nothing}
        break
      default: {
        ${otherwise}
      }
    `
  const chainCodes = named.filter(isBuiltIn('chain')).map(({ name }) => name)
  const returned = awaitedIf(exits.objects === 'async', code`${runtime('runReturned')}(context, action, outcome)`)
  return code`
    const resultCode = context.beginResult(outcome${chainCodes.length > 0 ? code`, ${array(chainCodes)}` : nothing})
    ${lines(steps.map((step) => step.beforeResult))}
    ${remoteAnswer(build, route, model)}
    ${exits.objects === 'none' ? nothing : returned}
    switch (resultCode) {
      ${lines([...cases, fallback])}
    }
    return context.endResult()
  `
}

/** Neighbours with one body, as `<result name="a, b">` gives, share it. */
function caseClauses(clauses: readonly { readonly label: Code; readonly body: Code }[]): Code[] {
  return clauses.map(({ label, body }, index) => {
    const next = clauses[index + 1]?.body
    if (next && (next === body || fingerprint(next) === fingerprint(body))) return code`case ${label}:`
    return code`
      case ${label}: {
        ${body}
        break
      }
    `
  })
}

const hasListeners = perBuild(({ classes }) => classes.mentions(/\baddPreResultListener\b/))

function unmapped(build: Build): Code {
  const handlers = hooksOf(build, 'UnknownHandler', 'handleUnknownResult').map(({ instance }) => instance)
  if (handlers.length === 0) return code`${runtime('missingResult')}(context)`
  return awaited(code`${runtime('handleUnknownResult')}(context, ${array(handlers)}, action)`)
}

const checkedResults = perBuildLedger<string>()

/** A result that cannot run leaves no code, but its mistakes are still reported: once, and not per wildcard match. */
function deservesCheck(build: Build, route: Route, result: ResultConfig): boolean {
  const place = `${describePosition(result.position)}:${result.position.column}`
  if (route.isImplied || result.isGlobal || checkedResults(build).has(place)) return false
  checkedResults(build).add(place)
  const written = route.declaration.results.find(({ position }) => position === result.position) ?? result
  return ![written.body, ...written.params.values()].some((param) => param && /\{\d\}/.test(param.text))
}

function exceptionFor(build: Build, route: Route, resultName: string): Value | undefined {
  const { config } = route
  const classes = config.exceptionMappings
    .filter(({ result }) => result.text === resultName)
    .map(({ exception }) => build.classes.find(exception))
  if (classes.length === 0) {
    // An earlier action's exception lies below this action on the stack.
    const mayHaveOne = followsException(build, route) || sharesErrorPage(config, resultName)
    const isVisible = mayHaveOne && !route.class.shape.properties.get('exception')?.readable
    return isVisible ? exceptionHolder(build, config.position) : undefined
  }
  return exceptionHolder(build, config.position, new Set(classes).size === 1 ? classes[0]?.type : undefined)
}

/** One page often shows both an action's errors and its exceptions, and asks which it has. */
function sharesErrorPage({ results, exceptionMappings }: Route['config'], resultName: string): boolean {
  const locationOf = (wanted: string): string | undefined => {
    const result = results.find(({ name }) => name === wanted)
    return (result?.params.get('location') ?? result?.body)?.text
  }
  return exceptionMappings.some(({ result }) => {
    const location = locationOf(result.text)
    return location !== undefined && location === locationOf(resultName)
  })
}

/** `exception` and `exceptionStack`, for the value stack. */
export function exceptionHolder(build: Build, position: Position, type?: TypeFact): Value | undefined {
  const exception = type ?? build.classes.find({ text: 'java.lang.Exception', position })?.type
  if (!exception) return undefined
  const fields = { exception: orUndefined(exception), exceptionStack: orUndefined(stringType) }
  const name = `ExceptionHolder<${exception.kind === 'object' ? exception.shape.id : ''}>`
  const holder = objectType(name, fields, position)
  return { code: code`${runtime('exceptionHolder')}<${exception.spelling}>(context)`, type: holder }
}
