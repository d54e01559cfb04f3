import { array, type Code, code, list, nothing, runtime } from '../../../templates/code.js'
import type { ResultConfig } from '../../config/model.js'
import { invalidParam, missingTarget } from '../../diagnostics/catalogue/link.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import { iterationOf, toText } from '../../expressions/index.js'
import type { Chain } from '../../link/chain.js'
import { checkDestination } from '../../link/checks/destination.js'
import { checkRequestDecides } from '../../link/checks/request-decides.js'
import { concatenate } from '../../link/create-chain.js'
import { failure } from '../../link/failure.js'
import { flagParam, numberParam } from '../../link/params.js'
import { webPath } from '../../link/web-files.js'
import type { BuiltInResult } from '../result.js'
import { constantText, type Piece, parses, queryText, splitQuery } from './location.js'

export const redirect: BuiltInResult = {
  id: 'redirect',
  defaultParam: 'location',
  params: 'any',
  compile(config, chain) {
    const url = locationUrl(config, chain)
    return url
      ? sendRedirect(url, config, chain)
      : failure(chain.build, missingTarget(config.position, config.type, 'location'))
  },
}

/** The URL that a result's `location` and other params make. */
export function locationUrl(config: ResultConfig, chain: Chain): Code | undefined {
  const location = config.params.get('location')
  if (!location?.text) return undefined
  const [path, query] = splitQuery(chain.interpolate(location, parses(config, chain)))
  checkRequestDecides(chain, location, "the redirect's host")
  checkTarget(constantText(path), location, chain)

  const prepends = flagParam(config.params, 'prependServletContext', true, chain.build.report)
  const url = code`${runtime('redirectUrl')}(context, ${pathText(path, chain)}${prepends ? nothing : code`, false`})`
  return redirectTarget(url, query, config, chain, [])
}

function checkTarget(text: string | undefined, { position }: Located, { build, route }: Chain): void {
  if (text === undefined || route.isImplied || /^([a-z][a-z\d+.-]*:|\/\/)/i.test(text)) return
  const target = webPath(text.replace(/[#;].*/, ''), route.namespace)
  const destination = build.routes.parse(target)
  // A path with no extension may belong to the server that the application is mounted in.
  if (destination && /\.\w+$/.test(target)) checkDestination(build, destination, position)
}

/** A value at the very start is a URL in its own right. Anywhere else it is data, and cannot change the host. */
function pathText(pieces: readonly Piece[], { scope }: Chain): Code {
  const [first] = pieces
  const isHost = (index: number): boolean => index === 1 && typeof first === 'string' && /^([a-z]+:)?\/\/$/i.test(first)
  const text = concatenate(pieces, (value, index) =>
    index === 0 || isHost(index) ? toText(value, scope) : code`${runtime('encodePathText')}(${toText(value, scope)})`,
  )
  return first === '/' && pieces.length > 1 ? code`${runtime('onThisHost')}(${text})` : text
}

const ownParams = [
  'location',
  'parse',
  'encode',
  'prependServletContext',
  'statusCode',
  'anchor',
  'suppressEmptyParameters',
]

/** Adds the location's query, every param that is not the result's own, and the anchor. */
export function redirectTarget(
  path: Code,
  query: readonly Piece[],
  config: ResultConfig,
  chain: Chain,
  reserved: readonly string[],
): Code {
  const { params } = config
  const isParsed = parses(config, chain)
  let url = query.length > 0 ? code`${path} + ${queryText(['?', ...query], chain)}` : path

  const entries = [...params]
    .filter(([name]) => !ownParams.includes(name) && !reserved.includes(name))
    .map(([name, text]) => queryEntries(name, chain.interpolate(text, isParsed), chain))
  if (entries.length > 0) {
    const suppresses = flagParam(params, 'suppressEmptyParameters', false, chain.build.report)
    url = code`${runtime('withQuery')}(${url}, ${suppresses ? code`${runtime('withoutEmptyValues')}(${array(entries)})` : array(entries)})`
  }

  const anchor = params.get('anchor')
  if (!anchor?.text) return url
  const encode = runtime('encodePathText')
  const fragment = concatenate(
    ['#', ...chain.interpolate(anchor, isParsed)],
    (value) => code`${encode}(${toText(value, chain.scope)})`,
  )
  return code`${url} + ${fragment}`
}

/** A list gives the parameter once for each item. */
function queryEntries(name: string, pieces: readonly Piece[], { scope }: Chain): Code {
  const [only] = pieces
  if (pieces.length > 1 || typeof only !== 'object' || !['array', 'set', 'iterable'].includes(only.type.kind)) {
    return array([name, concatenate(pieces, (value) => toText(value, scope))])
  }
  const { items, element } = iterationOf(only)
  return code`...${items}.map((item) => [${name}, ${toText({ code: code`item`, type: element }, scope)}] as const)`
}

export function sendRedirect(url: Code, { params }: ResultConfig, { build }: Chain): Code {
  const status = numberParam(params, 'statusCode', undefined, build.report)
  const given = params.get('statusCode')
  if (given && status !== undefined && !/^[2-5]\d\d$/.test(given.text)) {
    build.report(invalidParam(given.position, 'statusCode', given.text, 'an HTTP status'))
  }
  return code`context.response.redirect(${list(status === undefined ? [url] : [url, status])})`
}
