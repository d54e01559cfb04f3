import { code, lines, list, runtime } from '../../../templates/code.js'
import { canReject } from '../../binding/bindable.js'
import { filterParams, rulesArgument } from '../../binding/rules.js'
import {
  type BindingStep,
  binderFor,
  bindingTargets,
  targetsBind,
  withAsyncConversions,
} from '../../binding/targets.js'
import type { Skipped } from '../../link/chain.js'
import { hasMappingParameters } from '../../link/mapping-parameters.js'
import type { BuiltInInterceptor } from '../interceptor.js'

export const actionMappingParams: BuiltInInterceptor = {
  id: 'actionMappingParams',
  params: [...filterParams, 'ordered'],
  filtersMethods: true,
  step({ params }, chain): BindingStep | Skipped {
    if (!hasMappingParameters(chain.build, chain.route)) return { skipped: 'its URL has no variables' }
    const targets = bindingTargets(chain)
    const add = code`${runtime('addMappingParameters')}(context)`
    if (targets.length === 0) return { before: add, rejects: false }
    const rest = list([binderFor(chain, targets), ...rulesArgument(chain, targets, params, {})])
    const bind = code`${runtime('bindEntries')}(context, context.mapping.parameters ?? [], action, ${rest})`
    return { before: lines([add, withAsyncConversions(targets, bind)]), rejects: targetsBind(targets, canReject) }
  },
}
