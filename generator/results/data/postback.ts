import { type Code, code, lines, runtime } from '../../../templates/code.js'
import type { ResultConfig } from '../../config/model.js'
import { missingTarget } from '../../diagnostics/catalogue/link.js'
import type { Chain } from '../../link/chain.js'
import { failure } from '../../link/failure.js'
import { flagParam } from '../../link/params.js'
import { locationUrl } from '../navigation/redirect.js'
import { actionRedirectUrl } from '../navigation/redirect-action.js'
import type { BuiltInResult } from '../result.js'
import { fixedHeaders } from './headers.js'

const uncached = { 'cache-control': 'no-cache, no-store, must-revalidate', pragma: 'no-cache', expires: '0' }

export const postback: BuiltInResult = {
  id: 'postback',
  defaultParam: 'location',
  params: ['location', 'actionName', 'namespace', 'method', 'cache', 'prependServletContext', 'parse', 'encode'],
  compile(config, chain) {
    const url = targetOf(config, chain)
    if (!url) return failure(chain.build, missingTarget(config.position, config.type, 'location'))
    return lines([
      code`context.response.render(${runtime('postbackPage')}(context, ${url}), 'text/html;charset=UTF-8')`,
      !flagParam(config.params, 'cache', true, chain.build.report) && fixedHeaders(chain, uncached),
    ])
  },
}

/** The URL is made as for a redirect, which would add any param that it does not know to the query. */
function targetOf(config: ResultConfig, chain: Chain): Code | undefined {
  const asRedirect = { ...config, params: new Map([...config.params].filter(([name]) => name !== 'cache')) }
  return actionRedirectUrl(asRedirect, chain) ?? locationUrl(asRedirect, chain)
}
