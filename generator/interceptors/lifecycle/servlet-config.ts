import { type Code, code, lines, runtime } from '../../../templates/code.js'
import { type AwareRole, awareRoles } from '../../classes/roles.js'
import { missingAwareMethod } from '../../diagnostics/catalogue/validation.js'
import type { Build } from '../../link/build.js'
import { callMethod } from '../../link/calls.js'
import type { Chain } from '../../link/chain.js'
import { failure } from '../../link/failure.js'
import { useSessions } from '../../sessions/feature.js'
import type { BuiltInInterceptor } from '../interceptor.js'
import { withPrincipal } from '../security/principal.js'

export const servletConfig: BuiltInInterceptor = {
  id: 'servletConfig',
  params: [],
  step(_config, chain) {
    const roles = (Object.keys(awareRoles) as AwareRole[]).filter((role) => chain.route.class.roles.has(role))
    if (roles.length === 0) return { skipped: 'the action implements none of the *Aware interfaces' }
    return { before: lines(roles.map((role) => handOver(role, chain))) }
  },
}

function handOver(role: AwareRole, { build, route }: Chain): Code {
  const { name, shape, position } = route.class
  const subject = awareRoles[role]
  const method = shape.methods.get(`with${subject}`) ?? shape.methods.get(`set${subject}`)
  if (!method) return failure(build, missingAwareMethod(position, name, role, `with${subject}`))
  const give = (value: Code): Code => callMethod(code`action`, method, [value])
  if (role !== 'PrincipalAware') return give(partOfContext(role, build))
  return withPrincipal(build, position, (principal) => give(code`${runtime('principalProxy')}(context, ${principal})`))
}

function partOfContext(role: Exclude<AwareRole, 'PrincipalAware'>, build: Build): Code {
  switch (role) {
    case 'ServletRequestAware':
      return code`context.request`
    case 'ServletResponseAware':
      return code`context.response`
    case 'ParametersAware':
      return code`context.parameters`
    case 'ApplicationAware':
      return code`context.application`
    case 'RequestAware':
      return code`context.attributes`
    case 'SessionAware':
      useSessions(build)
      return code`context.session`
  }
}
