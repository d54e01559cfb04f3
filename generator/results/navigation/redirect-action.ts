import { type Code, code, list, runtime } from '../../../templates/code.js'
import type { ResultConfig } from '../../config/model.js'
import { missingTarget } from '../../diagnostics/catalogue/link.js'
import { toText } from '../../expressions/index.js'
import type { Chain } from '../../link/chain.js'
import { checkDestination } from '../../link/checks/destination.js'
import { concatenate } from '../../link/create-chain.js'
import { failure } from '../../link/failure.js'
import { mapperSettings } from '../../link/mapper-settings.js'
import { webPath } from '../../link/web-files.js'
import type { BuiltInResult } from '../result.js'
import { constantText, type Piece, parses, splitQuery } from './location.js'
import { redirectTarget, sendRedirect } from './redirect.js'

export const redirectAction: BuiltInResult = {
  id: 'redirectAction',
  defaultParam: 'actionName',
  params: 'any',
  compile(config, chain) {
    const url = actionRedirectUrl(config, chain)
    return url
      ? sendRedirect(url, config, chain)
      : failure(chain.build, missingTarget(config.position, config.type, 'actionName'))
  },
}

/** The URL that a result's `actionName`, `namespace`, `method` and other params make. */
export function actionRedirectUrl(config: ResultConfig, chain: Chain): Code | undefined {
  const actionName = config.params.get('actionName')
  if (!actionName) return undefined
  const piecesOf = (param: string): readonly Piece[] | undefined => {
    const text = config.params.get(param)
    return text && chain.interpolate(text, parses(config, chain))
  }
  const [name, query] = splitQuery(piecesOf('actionName') ?? [])
  const [namespace, method] = [piecesOf('namespace'), piecesOf('method')]

  const { build, route, scope } = chain
  const known = { name: constantText(name), namespace: namespace ? constantText(namespace) : route.namespace }
  if (known.name !== undefined && known.namespace !== undefined && !route.isImplied) {
    // Names such as `../login` and `list.action` work because they only ever become a URL.
    const path = webPath(`./${known.name}`, known.namespace)
    const isPath = /[/.]/.test(known.name) && !build.routes.isMapped({ namespace: known.namespace, name: known.name })
    const parsed = isPath
      ? (build.routes.parse(path) ?? build.routes.parse(`${path}.${firstExtension(chain)}`))
      : undefined
    const destination = parsed ?? { namespace: known.namespace, name: known.name }
    checkDestination(
      build,
      { ...destination, method: parsed?.method ?? (method && constantText(method)) },
      actionName.position,
    )
  }

  const text = (pieces: readonly Piece[]): Code => concatenate(pieces, (value) => toText(value, scope))
  const values = [code`context`, text(name)]
  if (namespace || method) values.push(namespace ? text(namespace) : code`context.namespace`)
  if (method) values.push(text(method))
  return redirectTarget(code`${runtime('actionUrl')}(${list(values)})`, query, config, chain, [
    'actionName',
    'namespace',
    'method',
  ])
}

const firstExtension = ({ build }: Chain): string => mapperSettings(build).extensions.find(Boolean) ?? 'action'
