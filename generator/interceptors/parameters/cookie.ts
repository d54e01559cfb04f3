import { code, lines, list, runtime } from '../../../templates/code.js'
import { canReject } from '../../binding/bindable.js'
import { rulesArgument } from '../../binding/rules.js'
import {
  type BindingStep,
  binderFor,
  bindingTargets,
  targetsBind,
  withAsyncConversions,
} from '../../binding/targets.js'
import { roleMethod } from '../../classes/roles.js'
import { callMethod } from '../../link/calls.js'
import type { Skipped } from '../../link/chain.js'
import { textList } from '../../link/computed-params.js'
import type { BuiltInInterceptor } from '../interceptor.js'

export const cookie: BuiltInInterceptor = {
  id: 'cookie',
  params: ['cookiesName', 'cookiesValue', 'acceptCookieNames'],
  step({ params }, chain): BindingStep | Skipped {
    const receiver = roleMethod(chain.route.class, 'CookiesAware', 'withCookies')
    const targets = params.get('cookiesName')?.text ? bindingTargets(chain) : []
    if (!receiver && targets.length === 0) return { skipped: 'no cookie can reach the action' }
    const accepted = params.get('acceptCookieNames')
    const rules = rulesArgument(chain, targets, new Map(accepted && [['acceptParamNames', accepted]]), {})
    const bind = code`${runtime('bindEntries')}(context, cookies, action, ${list([binderFor(chain, targets), ...rules])})`
    const selection = list([textList(chain, params, 'cookiesName'), textList(chain, params, 'cookiesValue')])
    const before = code`
      {
        const cookies = ${runtime('selectCookies')}(context, ${selection})
        ${lines([targets.length > 0 && withAsyncConversions(targets, bind), receiver && callMethod(code`action`, receiver, [code`cookies`])])}
      }
    `
    return { before, rejects: targetsBind(targets, canReject) }
  },
}
