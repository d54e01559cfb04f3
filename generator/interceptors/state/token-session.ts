import { awaited, code, runtime } from '../../../templates/code.js'
import { useSessions } from '../../sessions/feature.js'
import type { BuiltInInterceptor } from '../interceptor.js'
import { invalidTokenResult } from './token.js'

export const tokenSession: BuiltInInterceptor = {
  id: 'tokenSession',
  params: [],
  filtersMethods: true,
  step(config, chain) {
    useSessions(chain.build)
    return {
      around(rest) {
        const submission = awaited(code`${runtime('submitOnce')}(context, action, ${rest.function().name})`)
        return code`return (${submission}) ?? (${invalidTokenResult(config, chain)})`
      },
    }
  },
}
