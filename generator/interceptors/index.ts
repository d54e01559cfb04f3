import { builtInId } from '../config/built-in-id.js'
import type { InterceptorConfig } from '../config/model.js'
import { unknownParam, unsupportedInterceptor } from '../diagnostics/catalogue/link.js'
import { perBuild, perKey } from '../link/build.js'
import type { Chain, Skipped, Step } from '../link/chain.js'
import { failure } from '../link/failure.js'
import { flagParam } from '../link/params.js'
import { Memo } from '../memory/memo.js'
import { i18n } from '../messages/i18n.js'
import { beanInterceptors } from './beans/index.js'
import { exception } from './exception.js'
import type { BuiltInInterceptor } from './interceptor.js'
import { lifecycleInterceptors } from './lifecycle/index.js'
import { filteredOut, methodFilterParams } from './method-filter.js'
import { parameterInterceptors } from './parameters/index.js'
import { securityInterceptors } from './security/index.js'
import { stateInterceptors } from './state/index.js'
import { staticParams } from './static-params.js'
import { userInterceptorStep } from './user.js'
import { validationInterceptors } from './validation/index.js'

const builtInInterceptors: ReadonlyMap<string, BuiltInInterceptor> = new Map(
  [
    exception,
    i18n,
    staticParams,
    ...beanInterceptors,
    ...lifecycleInterceptors,
    ...parameterInterceptors,
    ...securityInterceptors,
    ...stateInterceptors,
    ...validationInterceptors,
  ].map((interceptor) => [interceptor.id, interceptor]),
)

const sharedSteps = perBuild(({ memory }) => new Memo<InterceptorConfig, Step | Skipped>(memory))

const checkParams = perKey((build, config: InterceptorConfig): void => {
  const builtIn = builtInInterceptors.get(builtInId(config) ?? '')
  const known = [...(builtIn?.params ?? []), ...(builtIn?.filtersMethods ? methodFilterParams : []), 'disabled']
  for (const [name, { position }] of config.params) {
    if (!known.includes(name)) build.report(unknownParam(position, `The ${config.name} interceptor`, name, known))
  }
})

/** What an interceptor adds to a chain. */
export function stepOf(config: InterceptorConfig, chain: Chain, earlier: readonly Step[]): Step | Skipped {
  const { build, route } = chain
  const { implementation, params } = config
  if (flagParam(params, 'disabled', false, build.report)) return { skipped: 'it is disabled' }
  if (implementation.kind === 'class') return userInterceptorStep(config, implementation.className, chain)

  const builtIn = builtInInterceptors.get(implementation.id)
  if (!builtIn) {
    const diagnostic = unsupportedInterceptor(route.config.position, config.name, route.config.name, config.stacks)
    return { before: failure(build, diagnostic), blocks: true }
  }
  if (params.size > 0) checkParams(build, config)
  const skipped = builtIn.filtersMethods ? filteredOut(params, route) : undefined
  if (skipped) return { skipped }
  if (!builtIn.ignoresRoute) return builtIn.step(config, chain, earlier)
  return sharedSteps(build).get(config, () => builtIn.step(config, chain, earlier))
}
