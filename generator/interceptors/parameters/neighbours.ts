import type { InterceptorConfig } from '../../config/model.js'
import type { Chain } from '../../link/chain.js'
import { parseFlag } from '../../link/params.js'

const isEnabled = ({ params }: InterceptorConfig): boolean => !parseFlag(params.get('disabled')?.text ?? '')

/** The enabled interceptors outside and inside this one. */
export function neighbours(
  config: InterceptorConfig,
  { route }: Chain,
): Record<'outer' | 'inner', InterceptorConfig[]> {
  const { interceptors } = route.config
  const index = interceptors.indexOf(config)
  return {
    outer: interceptors.slice(0, index).filter(isEnabled),
    inner: interceptors.slice(index + 1).filter(isEnabled),
  }
}
