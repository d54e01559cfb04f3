import { code } from '../../../templates/code.js'
import type { ClassFacts, MethodFact } from '../../classes/facts.js'
import { flagParam } from '../../link/params.js'
import type { BuiltInInterceptor } from '../interceptor.js'
import { callHook, roleMethod } from './hooks.js'

export function modelGetter(facts: ClassFacts): MethodFact | undefined {
  return roleMethod(facts, 'ModelDriven', 'getModel') ?? roleMethod(facts, 'ScopedModelDriven', 'getModel')
}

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
