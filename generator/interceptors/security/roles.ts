import { array, type Code, code, join, runtime } from '../../../templates/code.js'
import type { Params } from '../../config/model.js'
import { missingRoles } from '../../diagnostics/catalogue/validation.js'
import type { Chain } from '../../link/chain.js'
import { isComputed } from '../../link/computed-params.js'
import { failure, refusal } from '../../link/failure.js'
import { listParam } from '../../link/params.js'
import { whereUsed } from '../../link/where-used.js'
import type { BuiltInInterceptor } from '../interceptor.js'
import { withPrincipal } from './principal.js'

export const roles: BuiltInInterceptor = {
  id: 'roles',
  params: ['allowedRoles', 'disallowedRoles'],
  step(interceptor, chain) {
    const { params, stacks } = interceptor
    const position = whereUsed(interceptor, chain.route)
    const disallowed = hasRole(params, 'disallowedRoles', chain)
    const allowed = hasRole(params, 'allowedRoles', chain)
    if (!allowed && !disallowed) {
      // A stack may list it for those actions that set its params; an action that lists it means to be guarded.
      if (stacks.length > 0) return { skipped: 'it names no roles' }
      return { before: failure(chain.build, missingRoles(position)), blocks: true }
    }
    const refused = join([disallowed, allowed && code`!${allowed}`], code` || `)
    return {
      before: withPrincipal(
        chain.build,
        position,
        (principal) => code`
          {
            const principal = ${principal}
            if (${refused}) ${refusal(403, 'The roles of the request do not allow this action.')}
          }
        `,
      ),
    }
  },
}

function hasRole(params: Params, name: string, chain: Chain): Code | undefined {
  const param = params.get(name)
  if (!param) return undefined
  const names = isComputed(chain, param)
    ? code`(${chain.text(param)}).split(',').map((role) => role.trim())`
    : array(listParam(params, name))
  return code`${runtime('hasAnyRole')}(principal, ${names})`
}
