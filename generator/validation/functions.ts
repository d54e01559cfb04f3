import {
  awaitedIf,
  type Code,
  code,
  declaration,
  type FunctionShape,
  functionSource,
  lines,
  list,
  runtimeType,
} from '../../templates/code.js'
import type { Shape, TypeFact } from '../classes/facts.js'
import { spell } from '../classes/types.js'
import { classFile } from '../emit/class-file.js'
import { perBuild, perBuildLedger } from '../link/build.js'
import type { Chain } from '../link/chain.js'
import { failure } from '../link/failure.js'
import { compileRules, type Site } from './compile-rules.js'
import { aliasFor, ownersOf, readValidationFiles } from './files.js'
import { validatorsByName } from './registry.js'
import { visitByClass } from './visited-class.js'

/** All that a generated function of rules depends on. Routes that agree on it share the function. */
export interface Target {
  readonly chain: Chain
  readonly actionAlias: string | undefined
  /** Keeps only the rules with this `methodName`. */
  readonly method?: string | undefined
  /** Under a visitor, the object's type and the alias of its files. */
  readonly visited?: { readonly type: TypeFact; readonly shape: Shape; readonly alias: string | undefined }
}

interface RulesFunction {
  readonly name: Code
  /** None while its rules are being compiled, which a visitor may lead back to. */
  shape: FunctionShape | undefined
}

const functions = perBuildLedger<string, RulesFunction | undefined>()

const mayAwait = perBuild((build) => [...validatorsByName(build).values()].some(({ params }) => params === 'any'))

/** The call that runs the rules of the action's own files; none if it has no rules. */
export function callActionRules(target: Target): Code | undefined {
  const { model } = target.chain
  return callRules(target, model ? [model.code] : [])
}

function callRules(target: Target, values: readonly Code[]): Code | undefined {
  const found = rulesFunction(target)
  if (!found) return undefined
  const isAsync = found.shape ? found.shape.body.awaits : mayAwait(target.chain.build)
  return awaitedIf(isAsync, code`${found.name}(${list([code`context`, code`action`, ...values])})`)
}

function rulesFunction(target: Target): RulesFunction | undefined {
  const { chain, actionAlias, method, visited } = target
  const { build, route, model } = chain
  const modelId = model && (model.type.kind === 'object' ? model.type.shape.id : model.type.kind)
  const key = JSON.stringify([route.class.shape.id, modelId, actionAlias, method, visited?.shape.id, visited?.alias])
  const known = functions(build)
  if (known.has(key)) return known.get(key)

  const { shape, alias } = visited ?? { shape: route.class.shape, alias: actionAlias }
  const file = readValidationFiles(build, shape, alias)
  const rules = file.rules.filter(({ params }) => method === undefined || params.get('methodName')?.text === method)
  if (rules.length + file.faults.length === 0) return void known.set(key, undefined)

  const sources = new Set([...rules.map(({ position }) => position), ...file.faults].map(({ file }) => file))
  const placement = {
    file: classFile(route.class),
    name: `validate ${shape.name} ${alias?.replaceAll('_', ' ') ?? ''}`,
    comment: [...sources].join(', '),
  }
  const created: RulesFunction = {
    name: declaration(placement, (name) => functionSource(name, created.shape as FunctionShape)),
    shape: undefined,
  }
  known.set(key, created)
  const body = lines([...file.faults.map((fault) => failure(build, fault)), compileRules(rules, siteOf(target))])
  created.shape = { parameters: parametersOf(target), returns: code`void`, body }
  return created
}

function parametersOf({ chain: { route, model }, visited }: Target): Code[] {
  return [
    code`context: ${runtimeType('Context')}`,
    code`action: ${route.class.type.spelling}`,
    ...(model ? [code`model: ${spell(model.type)}`] : []),
    ...(visited ? [code`object: ${visited.type.spelling}`, code`path: string`, code`lead: string`] : []),
  ]
}

function siteOf(target: Target): Site {
  const { build, action, model } = target.chain
  const object = target.visited && { code: code`object`, type: target.visited.type }
  const stack = [object, model && { code: code`model`, type: model.type }, action].filter(
    (value) => value !== undefined,
  )
  return {
    scope: { build, stack, action, earlierActions: [], variables: new Map() },
    owner: object ?? action,
    isVisited: object !== undefined,
    owners: target.visited ? ownersOf(build, target.visited.shape).reverse() : [],
    visit(rule, value, options, prefixes) {
      const alias = options.alias ? aliasFor(build, options.alias.text) : target.actionAlias
      const call = (type: TypeFact, shape: Shape): Code | undefined =>
        callRules({ ...target, method: undefined, visited: { type, shape, alias } }, [
          ...(model ? [code`model`] : []),
          value.code,
          ...prefixes,
        ])
      return visitByClass(build, rule, value, call)
    },
  }
}
