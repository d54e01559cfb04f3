import { type Code, code, literal } from '../../../templates/code.js'
import { rejectsInput } from '../../binding/targets.js'
import { markOption } from '../../classes/inheritance.js'
import { collectsErrors, roleMethod } from '../../classes/roles.js'
import type { Params } from '../../config/model.js'
import { unansweredConversion, unknownInputMethod } from '../../diagnostics/catalogue/validation.js'
import { callHook, callMethod } from '../../link/calls.js'
import type { Chain } from '../../link/chain.js'
import { isComputed } from '../../link/computed-params.js'
import type { BuiltInInterceptor } from '../interceptor.js'
import { mayAddErrorsItself } from './own-errors.js'

export const workflow: BuiltInInterceptor = {
  id: 'workflow',
  params: ['inputResultName'],
  filtersMethods: true,
  step({ params }, chain, earlier) {
    if (!collectsErrors(chain.route.class)) return { skipped: 'the action is not ValidationAware' }
    if (!earlier.some((step) => step.addsErrors) && !mayAddErrorsItself(chain.build, chain.route.class)) {
      return { skipped: 'nothing before it can add an error' }
    }
    const cause = earlier.map((step) => step.addsErrors).findLast((adds) => typeof adds === 'object')
    const name = inputResultName(params, chain)
    if (!cause && typeof name === 'string' && earlier.some(rejectsInput)) checkConversionResult(name, chain)
    const listener = roleMethod(chain.route.class, 'ValidationErrorAware', 'actionErrorOccurred')
    const resultCode = listener ? callMethod(code`action`, listener, [literal(name)]) : name
    return { before: code`if (action.hasErrors()) return ${chain.result(resultCode, cause)}` }
  },
}

/** Only a note: a link that the application wrote itself always converts, and many actions get nothing else. */
function checkConversionResult(name: string, { build, route }: Chain): void {
  const { results, position } = route.config
  if (route.isImplied || results.length === 0 || results.some((result) => [name, '*'].includes(result.name))) return
  build.report(unansweredConversion(position, route.name, name))
}

function inputResultName(params: Params, chain: Chain): string | Code {
  const { route, build } = chain
  const mark = route.class.marksOfMethod(route.method.name).find(({ name }) => name === 'InputConfig')
  if (mark) {
    const methodName = markOption(mark, 'methodName')
    if (typeof methodName !== 'string') return String(markOption(mark, 'resultName') ?? 'input')
    const { methods } = route.class.shape
    const method = methods.get(methodName)
    if (method) return callHook(method)
    build.report(unknownInputMethod(mark.position, methodName, route.class.name, methods.keys()))
  }
  const getter = roleMethod(route.class, 'ValidationWorkflowAware', 'getInputResultName')
  if (getter) return callHook(getter)
  const param = params.get('inputResultName')
  if (!param) return 'input'
  return isComputed(chain, param) ? chain.text(param) : param.text
}
