import { code, runtime } from '../../../templates/code.js'
import { textList } from '../../link/computed-params.js'
import type { BuiltInInterceptor } from '../interceptor.js'

export const paramRemover: BuiltInInterceptor = {
  id: 'paramRemover',
  params: ['paramNames', 'paramValues'],
  step({ params }, chain) {
    if (chain.route.class.roles.has('NoParameters')) return { skipped: 'the action implements NoParameters' }
    if (!params.get('paramNames')?.text || !params.get('paramValues')?.text) {
      return { skipped: 'it needs both paramNames and paramValues' }
    }
    const names = textList(chain, params, 'paramNames')
    return {
      before: code`${runtime('removeParameters')}(context, ${names}, ${textList(chain, params, 'paramValues')})`,
    }
  },
}
