import { array, awaited, type Code, code, lines, literal, runtime } from '../../../templates/code.js'
import type { PropertyFact, TypeFact } from '../../classes/facts.js'
import { readProperty } from '../../classes/types.js'
import type { Params } from '../../config/model.js'
import { missingStream } from '../../diagnostics/catalogue/binding.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import { compileOgnl } from '../../expressions/index.js'
import type { Value } from '../../expressions/scope.js'
import type { Chain } from '../../link/chain.js'
import { isComputed } from '../../link/computed-params.js'
import { flagParam } from '../../link/params.js'
import { parses, routeFailure } from '../navigation/location.js'
import type { BuiltInResult } from '../result.js'
import { fixedHeaders, headerValue } from './headers.js'

export const stream: BuiltInResult = {
  id: 'stream',
  defaultParam: 'inputName',
  // A stream has its own buffer, so `bufferSize` changes nothing.
  params: `inputName contentType contentCharSet contentLength contentDisposition allowCaching bufferSize parse
    encode`.split(/\s+/),
  compile(config, chain) {
    const { params, position } = config
    const { build } = chain
    const name = params.get('inputName') ?? { text: 'inputStream', position }
    const source = sourceOf(name, chain)
    if (!source) {
      const candidates = streamProperties(chain).map(([, property]) => property.name)
      return routeFailure(chain, missingStream(name.position, name.text, candidates), 500)
    }
    const isParsed = parses(config, chain)
    const length = params.get('contentLength')
    // The response owns the source from the start, so it is closed even if a header's expression fails.
    return lines([
      code`context.response.send(${runtime('streamBody')}(${source}, ${name.text}))`,
      code`context.response.setHeader('content-type', ${contentType(params, chain, isParsed)})`,
      code`context.response.setHeader('content-disposition', ${disposition(params.get('contentDisposition'), chain, isParsed)})`,
      length && code`${runtime('declareLength')}(context, ${chain.text(length, isParsed)})`,
      !flagParam(params, 'allowCaching', true, build.report) &&
        fixedHeaders(chain, { 'cache-control': 'no-cache', pragma: 'no-cache' }),
    ])
  },
}

function isStreamLike(type: TypeFact): boolean {
  if (type.kind === 'promise') return isStreamLike(type.value)
  return type.kind === 'union' ? type.options.some(isStreamLike) : type.kind === 'stream' || type.kind === 'bytes'
}

function streamProperties({ scope }: Chain): [Value, PropertyFact][] {
  return scope.stack.flatMap((owner) => {
    const properties = owner.type.kind === 'object' ? [...owner.type.shape.properties.values()] : []
    return properties
      .filter(({ type, readable }) => readable && isStreamLike(type))
      .map((property): [Value, PropertyFact] => [owner, property])
  })
}

function sourceOf(name: Located, chain: Chain): Code | undefined {
  const parts = chain.interpolate(name)
  const [first] = parts
  if (isComputed(chain, name) && (parts.length > 1 || (typeof first === 'object' && !isStreamLike(first.type)))) {
    return chosenSource(name, chain)
  }
  const isOnStack = chain.scope.stack.some(({ type }) => type.kind === 'object' && type.shape.properties.has(name.text))
  if (/^\w+$/.test(name.text) && !isOnStack && chain.scope.earlierActions.length === 0) return undefined
  const { code: value, type } = typeof first === 'object' ? first : compileOgnl(name, chain.scope)
  if (['number', 'boolean', 'date', 'enum', 'map', 'record'].includes(type.kind)) return undefined
  return ['promise', 'union', 'unknown'].includes(type.kind) ? awaited(value) : value
}

/** A computed name is compared with the names of the action's streams. It is never evaluated. */
function chosenSource(name: Located, chain: Chain): Code | undefined {
  const entries = streamProperties(chain).map(
    ([owner, property]) =>
      code`[${property.name}, () => ${readProperty(owner.code, property, owner !== chain.action)}]`,
  )
  if (entries.length === 0) return undefined
  return awaited(code`new Map<string, () => unknown>(${array(entries.reverse())}).get(${chain.text(name)})?.()`)
}

function contentType(params: Params, chain: Chain, isParsed: boolean): Code {
  const type = params.get('contentType')
  const charset = params.get('contentCharSet')
  const value = type ? headerValue(chain, type, isParsed) : literal('text/plain')
  if (!charset?.text && !isComputed(chain, type, isParsed)) return value
  return code`${runtime('contentTypeOf')}(${value}, ${charset ? headerValue(chain, charset, isParsed) : ''})`
}

function disposition(param: Located | undefined, chain: Chain, isParsed: boolean): Code {
  if (!param) return literal('inline')
  const needsNoCare =
    param.text.includes('filename*') || (!isComputed(chain, param, isParsed) && /^[\x20-\x7e]*$/.test(param.text))
  return needsNoCare
    ? headerValue(chain, param, isParsed)
    : code`${runtime('contentDisposition')}(${chain.text(param, isParsed)})`
}
