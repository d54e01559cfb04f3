import { cached } from '../../classes/lazy.js'
import type { InterceptorConfig } from '../../config/model.js'
import type { Chain } from '../../link/chain.js'
import { parseFlag } from '../../link/params.js'

type Neighbours = Readonly<Record<'outer' | 'inner', readonly InterceptorConfig[]>>

const isEnabled = ({ params }: InterceptorConfig): boolean => !parseFlag(params.get('disabled')?.text ?? '')

/** Thousands of routes share one stack. */
const byStack = new WeakMap<readonly InterceptorConfig[], Map<InterceptorConfig, Neighbours>>()

/** The enabled interceptors outside and inside this one. */
export function neighbours(config: InterceptorConfig, { route }: Chain): Neighbours {
  const { interceptors } = route.config
  const known = cached(byStack, interceptors, () => new Map<InterceptorConfig, Neighbours>())
  return cached(known, config, () => {
    const index = interceptors.indexOf(config)
    return {
      outer: interceptors.slice(0, index).filter(isEnabled),
      inner: interceptors.slice(index + 1).filter(isEnabled),
    }
  })
}
