import { code, join, runtime } from '../../../templates/code.js'
import { refusal } from '../../link/failure.js'
import type { BuiltInInterceptor } from '../interceptor.js'
import { isNotExempted } from './exempted-paths.js'

export const fetchMetadata: BuiltInInterceptor = {
  id: 'fetchMetadata',
  params: ['exemptedPaths'],
  step({ params }, chain) {
    const refused = join([code`${runtime('isCrossSiteRequest')}(context)`, isNotExempted(params)], code` && `)
    const answer = chain.route.config.results.some(({ name }) => name === '403')
      ? code`return ${chain.result('403')}`
      : refusal(403, 'Another site sent this request.')
    return {
      before: code`if (${refused}) ${answer}`,
      headers: { vary: 'Sec-Fetch-Dest,Sec-Fetch-Mode,Sec-Fetch-Site,Sec-Fetch-User' },
    }
  },
}
