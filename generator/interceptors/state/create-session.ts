import { code } from '../../../templates/code.js'
import { useSessions } from '../../sessions/feature.js'
import type { BuiltInInterceptor } from '../interceptor.js'

export const createSession: BuiltInInterceptor = {
  id: 'createSession',
  params: [],
  step(_config, { build }) {
    useSessions(build)
    return { before: code`context.session.create()` }
  },
}
