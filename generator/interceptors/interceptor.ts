import type { InterceptorConfig } from '../config/model.js'
import type { Chain, Skipped, Step } from '../link/chain.js'

export interface BuiltInInterceptor {
  /** Its name in Struts 7, or the last that it had. */
  readonly id: string
  /** Any other param is reported. `disabled` is dealt with for all. */
  readonly params: readonly string[]
  /** Takes `excludeMethods` and `includeMethods`, which are applied before `step` is asked. */
  readonly filtersMethods?: boolean
  /** Its step depends on nothing but its params and the build, so the routes of one stack share it. */
  readonly ignoresRoute?: boolean
  /** `earlier` holds the steps outside this one. */
  step(config: InterceptorConfig, chain: Chain, earlier: readonly Step[]): Step | Skipped
}
