import { awaited, type Code, code, nothing, runtime } from '../../../templates/code.js'
import type { InterceptorConfig } from '../../config/model.js'
import type { Chain } from '../../link/chain.js'
import { whereUsed } from '../../link/where-used.js'
import { useSessions } from '../../sessions/feature.js'
import type { BuiltInInterceptor } from '../interceptor.js'

const messageKey = 'struts.messages.invalid.token'
const defaultMessage = 'The form has already been processed or no token was supplied, please try again.'

export function invalidTokenResult(config: InterceptorConfig, chain: Chain): Code {
  const position = whereUsed(config, chain.route)
  return chain.result('invalid.token', {
    reason: `the interceptor "${config.name}" refuses a wrong or used token`,
    position,
  })
}

export const token: BuiltInInterceptor = {
  id: 'token',
  params: [],
  filtersMethods: true,
  step(config, chain) {
    useSessions(chain.build)
    const addError = code`action.addActionError(${runtime('findText')}(context, ${messageKey}) ?? ${defaultMessage})`
    return {
      before: code`
        if (!(${awaited(code`${runtime('spendToken')}(context)`)})) {
          ${chain.route.class.roles.has('ValidationAware') ? addError : nothing}
          return ${invalidTokenResult(config, chain)}
        }
      `,
    }
  },
}
