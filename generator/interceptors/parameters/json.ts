import { array, awaited, type Code, code, list, object, runtime } from '../../../templates/code.js'
import { bindableAt, stepsOf } from '../../binding/paths.js'
import { filterParams, rulesArgument } from '../../binding/rules.js'
import {
  type BindingStep,
  binderFor,
  bindingTargets,
  type Target,
  withAsyncConversions,
} from '../../binding/targets.js'
import { modelGetter } from '../../classes/roles.js'
import { isBuiltIn } from '../../config/built-in-id.js'
import type { InterceptorConfig, Params } from '../../config/model.js'
import { jsonRpcUnsupported, unbindableTarget } from '../../diagnostics/catalogue/binding.js'
import type { Value } from '../../expressions/scope.js'
import { pathFilterOf, propertyFilterParams } from '../../json/filter.js'
import { callHook } from '../../link/calls.js'
import type { Chain, Skipped } from '../../link/chain.js'
import { configuredNumber } from '../../link/configured-number.js'
import { failure } from '../../link/failure.js'
import { flagParam, numberParam } from '../../link/params.js'
import { whereUsed } from '../../link/where-used.js'
import type { BuiltInInterceptor } from '../interceptor.js'
import { neighbours } from './neighbours.js'

const limitParams = ['maxLength', 'maxElements', 'maxStringLength', 'maxKeyLength']

/** They shape only the answers of JSON-RPC. */
const rpcParams = `jsonRpcContentType ignoreSMDMethodInterfaces enableGZIP wrapWithComments prefix noCache debug
  ignoreHierarchy excludeNullProperties callbackParameter defaultEncoding`.split(/\s+/)

export const json: BuiltInInterceptor = {
  id: 'json',
  params: [
    ...['root', 'jsonContentType', 'maxDepth', 'applyPropertyFiltersToInput', 'enableSMD'],
    ...[limitParams, filterParams, propertyFilterParams, rpcParams].flat(),
  ],
  step(config, chain): BindingStep | Skipped {
    const { params } = config
    const position = whereUsed(config, chain.route)
    const { build, file } = chain
    if (flagParam(params, 'enableSMD', false, build.report)) {
      return {
        before: failure(build, jsonRpcUnsupported(params.get('enableSMD')?.position ?? position), 501),
        rejects: false,
      }
    }
    const targets = bindingTargets({ ...chain, model: chain.model ?? modelToCome(config, chain) })
    if (targets.length === 0) return { skipped: 'the action has no Param' }
    const limits = limitParams.map((name) => [
      name,
      numberParam(params, name, configuredNumber(build, `struts.json.${name}`), build.report),
    ])
    const options = build.declare.constant(
      { file, name: 'jsonBodyOptions' },
      object({
        root: rootOf(params, targets, chain),
        maxDepth: numberParam(params, 'maxDepth', undefined, build.report),
        ...Object.fromEntries(limits),
      }),
    )
    const rules = rulesArgument(chain, targets, params, {
      tests: propertyTests(params, chain),
      explains: true,
      maxNameLength: Infinity,
    })
    const bind = code`${runtime('bindJson')}(context, body, ${options}, action, ${list([binderFor(chain, targets), ...rules])})`
    const before = code`
      if (${runtime('hasBodyOfType')}(context, ${params.get('jsonContentType')?.text.toLowerCase() ?? 'application/json'})) {
        const body = ${awaited(code`${runtime('readJsonBody')}(context, ${options})`)}
        ${withAsyncConversions(targets, bind)}
      }
    `
    return { before, rejects: true }
  },
}

/** `json` is usually listed ahead of a whole stack, and so ahead of the `modelDriven` in it. */
function modelToCome(config: InterceptorConfig, chain: Chain): Value | undefined {
  const getModel = modelGetter(chain.route.class)
  const isPushed = neighbours(config, chain).inner.some(isBuiltIn('modelDriven'))
  return getModel && isPushed && !getModel.isAsync ? { code: callHook(getModel), type: getModel.returns } : undefined
}

function rootOf(params: Params, targets: readonly Target[], { build, route }: Chain): Code | undefined {
  const root = params.get('root')
  if (!root?.text || /^#?action$/.test(root.text) || (root.text === 'model' && modelGetter(route.class)))
    return undefined
  if (!targets.some(({ members }) => bindableAt(members, root.text))) {
    build.report(unbindableTarget(root.position, route.class.name, root.text, route.class.shape.properties.keys()))
  }
  return array(stepsOf(root.text))
}

function propertyTests(params: Params, { build }: Chain): Code[] {
  const filter =
    flagParam(params, 'applyPropertyFiltersToInput', false, build.report) && pathFilterOf(params, build.report)
  if (!filter) return []
  const matches = (patterns: readonly RegExp[]): Code => code`${runtime('matchesAny')}(${array(patterns)}, input.name)`
  return [
    ...(filter.exclude ? [code`!${matches(filter.exclude)}`] : []),
    ...(filter.include ? [matches(filter.include)] : []),
  ]
}
