import { code, runtime } from '../../../templates/code.js'
import { rejectsInput } from '../../binding/targets.js'
import { collectsErrors } from '../../classes/roles.js'
import type { BuiltInInterceptor } from '../interceptor.js'

export const conversionError: BuiltInInterceptor = {
  id: 'conversionError',
  params: [],
  filtersMethods: true,
  step(_config, { route }, earlier) {
    if (!earlier.some(rejectsInput)) return { skipped: 'no parameter of the action can fail to convert' }
    if (!collectsErrors(route.class)) return { skipped: 'the action is not ValidationAware' }
    return { before: code`${runtime('addConversionErrors')}(context, action)`, addsErrors: true }
  },
}
