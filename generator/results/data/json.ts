import { awaited, type Code, code, join, lines, literal, runtime } from '../../../templates/code.js'
import type { Params, ResultConfig } from '../../config/model.js'
import { jsonRpcUnsupported } from '../../diagnostics/catalogue/binding.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import { compileOgnl } from '../../expressions/index.js'
import type { Value } from '../../expressions/scope.js'
import { pathFilterOf, propertyFilterParams } from '../../json/filter.js'
import { type JsonOptions, type JsonPlan, jsonPlanOf, serialize } from '../../json/index.js'
import type { Chain } from '../../link/chain.js'
import { failure } from '../../link/failure.js'
import { flagParam, numberParam } from '../../link/params.js'
import type { BuiltInResult } from '../result.js'
import { fixedHeaders, headerValue } from './headers.js'

const ownParams = `root excludeNullProperties ignoreHierarchy ignoreInterfaces enumAsBean defaultDateFormat statusCode
  errorCode contentType encoding defaultEncoding noCache enableGZIP callbackParameter prefix wrapWithComments wrapPrefix
  wrapSuffix enableSMD`.split(/\s+/)

export const json: BuiltInResult = {
  id: 'json',
  params: [...ownParams, ...propertyFilterParams],
  compile({ params, position }, chain) {
    const { report } = chain.build
    const flag = (name: string): boolean => flagParam(params, name, false, report)
    if (flag('enableSMD'))
      return failure(chain.build, jsonRpcUnsupported(params.get('enableSMD')?.position ?? position), 501)
    const status = numberParam(params, 'statusCode', 0, report)
    const errorStatus = numberParam(params, 'errorCode', 0, report)
    if (errorStatus > 0 && status <= 0) return code`${runtime('sendError')}(context, ${errorStatus})`
    return lines([
      rendering(params, chain),
      status > 0 && code`context.response.statusCode = ${status}`,
      flag('noCache') && fixedHeaders(chain, { 'cache-control': 'no-cache', expires: '0', pragma: 'No-cache' }),
      flag('enableGZIP') && awaited(code`${runtime('gzipResponse')}(context)`),
    ])
  },
}

const given = (param: Located | undefined): Located | undefined => (param?.text ? param : undefined)

function rootOf(params: Params, { scope, model, action }: Chain): Value {
  const root = given(params.get('root'))
  if (!root) return model ?? action
  return /^#?action$/.test(root.text) && !hasProperty(action, root.text) ? action : compileOgnl(root, scope)
}

const hasProperty = ({ type }: Value, name: string): boolean =>
  type.kind === 'object' && type.shape.properties.has(name)

/** What the result writes, as plain data. */
export function jsonResultPlan({ params }: ResultConfig, chain: Chain): JsonPlan {
  const root = rootOf(params, chain)
  return jsonPlanOf(chain.build, root.type, optionsOf(params, root, chain))
}

function jsonText(params: Params, chain: Chain): Code {
  const root = rootOf(params, chain)
  return serialize(chain.build, root, optionsOf(params, root, chain))
}

function optionsOf(params: Params, root: Value, chain: Chain): JsonOptions {
  const { build } = chain
  const { report } = build
  return {
    isAction: root === chain.action,
    filter: pathFilterOf(params, report),
    ignoresHierarchy: flagParam(params, 'ignoreHierarchy', true, report),
    omitsNulls: flagParam(params, 'excludeNullProperties', false, report),
    enumAsBean: flagParam(params, 'enumAsBean', false, report),
    dateFormat: given(params.get('defaultDateFormat') ?? build.config.constants.get('struts.json.dateformat')),
  }
}

function rendering(params: Params, chain: Chain): Code {
  const { report, config } = chain.build
  const ownType = given(params.get('contentType'))
  const encoding = given(
    params.get('encoding') ?? params.get('defaultEncoding') ?? config.constants.get('struts.i18n.encoding'),
  )
  const isUtf8 = /^utf-?8$/i.test(encoding?.text ?? 'UTF-8')
  const charset = isUtf8 ? ';charset=UTF-8' : `;charset=${encoding?.text}`
  const typeOf = (fallback: string): Code => {
    const type = ownType?.text ?? fallback
    return headerValue(chain, {
      text: /charset=/i.test(type) ? type : type + charset,
      position: ownType?.position ?? config.entry,
    })
  }
  const wrapPrefix = given(params.get('wrapPrefix'))?.text
  const inComment = !wrapPrefix && flagParam(params, 'wrapWithComments', false, report)
  const prefix = wrapPrefix ?? (inComment ? '/* ' : flagParam(params, 'prefix', false, report) ? '{}&& ' : '')
  const suffix = (inComment ? ' */' : '') + (params.get('wrapSuffix')?.text ?? '')
  const callback = given(params.get('callbackParameter'))
  // Whatever is not read as plain UTF-8 JSON gets JSON in which no character means anything else.
  const isPlain =
    isUtf8 &&
    !prefix &&
    !suffix &&
    !callback &&
    /^application\/([\w.-]+\+)?json$/i.test(ownType?.text ?? 'application/json')
  const text = isPlain ? jsonText(params, chain) : code`${runtime('inertJson')}(${jsonText(params, chain)})`
  const render = (body: Code, type: string): Code =>
    code`context.response.render(${join([prefix !== '' && literal(prefix), body, suffix !== '' && literal(suffix)], code` + `)}, ${typeOf(type)})`
  if (!callback) return render(text, 'application/json')
  return code`
    const callback = ${runtime('jsonpCallback')}(context, ${callback.text})
    const json = ${text}
    ${render(code`(callback ? callback + '(' + json + ')' : json)`, 'application/json')}
  `
}
