import { code } from '../../../templates/code.js'
import { modelGetter } from '../../classes/roles.js'
import { callHook } from '../../link/calls.js'
import { flagParam } from '../../link/params.js'
import type { BuiltInInterceptor } from '../interceptor.js'

export const modelDriven: BuiltInInterceptor = {
  id: 'modelDriven',
  params: ['refreshModelBeforeResult'],
  step({ params }, { build, route }) {
    const getModel = modelGetter(route.class)
    if (!getModel) return { skipped: 'the action is not ModelDriven' }
    const push = code`context.model = ${callHook(getModel)}`
    const refreshes = flagParam(params, 'refreshModelBeforeResult', false, build.report)
    return { before: push, model: getModel.returns, ...(refreshes && { beforeResult: push }) }
  },
}
