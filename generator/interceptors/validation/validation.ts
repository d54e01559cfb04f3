import { lines } from '../../../templates/code.js'
import { flagParam } from '../../link/params.js'
import type { BuiltInInterceptor } from '../interceptor.js'
import { callHook, collectsErrors, inheritedMarks, prefixedMethod } from '../lifecycle/hooks.js'

export const validation: BuiltInInterceptor = {
  id: 'validation',
  params: ['alwaysInvokeValidate', 'declarative', 'programmatic', 'validateAnnotatedMethodOnly'],
  filtersMethods: true,
  step({ params }, { build, route }) {
    if (inheritedMarks(route.class, route.method.name).some(({ name }) => name === 'SkipValidation')) {
      return { skipped: 'the method is marked @SkipValidation' }
    }
    const methods = [
      prefixedMethod(route, ['validate', 'validateDo']),
      flagParam(params, 'alwaysInvokeValidate', true, build.report)
        ? route.class.shape.methods.get('validate')
        : undefined,
    ].filter((method) => method !== undefined)
    if (methods.length === 0 || !collectsErrors(route.class)) return { skipped: 'the action has no rules' }
    return { before: lines(methods.map(callHook)), addsErrors: true }
  },
}
