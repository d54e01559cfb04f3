import type { Code } from '../../templates/code.js'
import { lazy } from '../classes/lazy.js'
import type { ResultConfig } from '../config/model.js'
import { unknownParam, unsupportedResult } from '../diagnostics/catalogue/link.js'
import type { Chain } from '../link/chain.js'
import { failure } from '../link/failure.js'
import { dataResults } from './data/index.js'
import { navigationResults } from './navigation/index.js'
import { pageResults } from './pages/index.js'
import type { BuiltInResult } from './result.js'
import { compileUserResult } from './user.js'

const builtInResults = lazy((): readonly BuiltInResult[] => [...dataResults, ...navigationResults, ...pageResults])

/** Statements that carry out a result. */
export function compileResult(config: ResultConfig, chain: Chain): Code {
  const { implementation, body } = config
  if (implementation.kind === 'class') return compileUserResult(config, implementation.className, chain)
  const builtIn = builtInResults().find(({ id }) => id === implementation.id)
  if (!builtIn) return failure(chain.build, unsupportedResult(config.position, config.type))

  const { params: known, defaultParam } = builtIn
  for (const [name, { position }] of config.params) {
    if (known === 'any' || known.includes(name) || name === defaultParam) continue
    chain.build.report(unknownParam(position, `The ${config.type} result`, name, known))
  }
  const params = new Map(config.params)
  if (defaultParam && body?.text) params.set(defaultParam, body)
  return builtIn.compile({ ...config, params }, chain)
}
