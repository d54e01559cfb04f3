import { lines } from '../../../templates/code.js'
import { callHook, hookMethod, prefixedMethod } from '../../link/calls.js'
import { flagParam } from '../../link/params.js'
import type { BuiltInInterceptor } from '../interceptor.js'

export const prepare: BuiltInInterceptor = {
  id: 'prepare',
  params: ['alwaysInvokePrepare', 'firstCallPrepareDo'],
  filtersMethods: true,
  step({ params }, { build, route }) {
    if (!route.class.roles.has('Preparable')) return { skipped: 'the action is not Preparable' }
    const doFirst = flagParam(params, 'firstCallPrepareDo', false, build.report)
    const always = flagParam(params, 'alwaysInvokePrepare', true, build.report)
    const methods = [
      prefixedMethod(route, doFirst ? ['prepareDo', 'prepare'] : ['prepare', 'prepareDo']),
      always ? hookMethod(route.class, 'prepare') : undefined,
    ].filter((method) => method !== undefined)
    if (methods.length === 0) return { skipped: 'the action has nothing to prepare for this method' }
    return { before: lines(methods.map(callHook)) }
  },
}
