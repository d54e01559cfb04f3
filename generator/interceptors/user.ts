import { code, nothing, runtime } from '../../templates/code.js'
import { isNullable } from '../classes/types.js'
import type { InterceptorConfig } from '../config/model.js'
import type { Located } from '../diagnostics/diagnostic.js'
import { acceptsParam, assignParams } from '../link/assign-params.js'
import { callMethod } from '../link/calls.js'
import type { Chain, Skipped, Step } from '../link/chain.js'
import { classInRole } from '../link/hooks.js'
import { filteredOut, methodFilterParams } from './method-filter.js'

/** A direct call of the application's own interceptor, whose `invoke()` is the next generated function. */
export function userInterceptorStep(config: InterceptorConfig, className: Located, chain: Chain): Step | Skipped {
  const { build, route } = chain
  const owner = classInRole(build, className, 'interceptor', ['intercept'])
  const intercept = owner?.shape.methods.get('intercept')
  if (!owner || !intercept) return { skipped: 'its class is missing' }
  const filters = owner.roles.has('MethodFilterInterceptor')
  const skipped = filters ? filteredOut(config.params, route) : undefined
  if (skipped) return { skipped }

  const isForTheBuild = (name: string): boolean =>
    (name === 'disabled' || (filters && methodFilterParams.includes(name))) &&
    !acceptsParam({ code: nothing, type: owner.type }, name)
  const params = new Map([...config.params].filter(([name]) => !isForTheBuild(name)))
  const isLazy = owner.roles.has('WithLazyParams')
  const lazy = new Map([...params].filter(([, { text }]) => isLazy && /[$%]\{/.test(text)))
  const constant = new Map([...params].filter(([name]) => !lazy.has(name)))
  const shared = build.wiring.shared(className, (instance) =>
    assignParams(build, { code: instance, type: owner.type }, constant),
  )

  // Params that differ by request need an instance for each, or concurrent requests would see each other's.
  const own = { code: code`interceptor`, type: owner.type }
  const making =
    lazy.size > 0
      ? code`
        const interceptor = ${build.wiring.create(className)}
        ${assignParams(build, own, params, chain.evaluator(true))}
      `
      : code`const interceptor = ${shared}`
  // One that may give no code, having forgotten its `return`, leaves the inner one as it is.
  const givesCode = ['string', 'enum'].includes(intercept.returns.kind) && !isNullable(intercept.returns)
  return {
    addsErrors: true,
    around: (rest) => {
      const invocation = code`new ${runtime('Invocation')}(context, action, ${rest.function().name})`
      return code`
        ${making}
        const outcome = ${callMethod(code`interceptor`, intercept, [invocation])}
        return context.executed ? ${givesCode ? code`outcome` : code`context.endResult()`} : ${chain.result(code`outcome`)}
      `
    },
  }
}
