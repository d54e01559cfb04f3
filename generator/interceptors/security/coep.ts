import { flagParam } from '../../link/params.js'
import type { BuiltInInterceptor } from '../interceptor.js'
import { headerUnlessExempted } from './exempted-paths.js'

export const coep: BuiltInInterceptor = {
  id: 'coep',
  params: ['enforcingMode', 'exemptedPaths'],
  ignoresRoute: true,
  step({ params }, { build }) {
    const suffix = flagParam(params, 'enforcingMode', true, build.report) ? '' : '-report-only'
    return headerUnlessExempted(params, `cross-origin-embedder-policy${suffix}`, 'require-corp')
  },
}
