import { array, awaited, awaitedIf, type Code, code, lines, member, nothing, runtime } from '../../templates/code.js'
import { unknownType } from '../classes/types.js'
import type { Chain } from '../link/chain.js'
import { hooksOf } from '../link/hooks.js'
import { isRemote } from '../link/is-remote.js'

/** The innermost step: calls the action's method, and runs the result. */
export function callAction(chain: Chain): Code {
  const { build, route } = chain
  const { method } = route
  if (method.owner === 'UnknownHandler') {
    const handlers = hooksOf(build, 'UnknownHandler', 'handleUnknownMethod').map(({ instance }) => instance)
    const call = awaited(code`${runtime('handleUnknownMethod')}(context, ${array(handlers)}, action)`)
    return code`return ${chain.result({ code: call, type: unknownType })}`
  }
  if (method.origin === 'gusset') {
    const resultCode = method.name === 'input' ? 'input' : 'success'
    const cause = { reason: `that is all that ${method.name}() of ActionSupport does`, position: route.config.position }
    const noted = isRemote(route) && code`${runtime('noteReturn')}(context, ${resultCode})`
    return lines([noted, code`return ${chain.result(resultCode, cause)}`])
  }

  const cause = { reason: `${route.class.name}.${method.name}() returns it`, position: method.position }
  const call = awaitedIf(
    method.isAsync,
    code`${member(code`action`, method.name)}(${method.parameters.length ? code`context` : nothing})`,
  )
  // A method typed as returning any string may still be seen to return certain codes.
  for (const known of method.knownCodes ?? []) chain.result(known, cause)
  const outcome = isRemote(route) ? code`${runtime('noteReturn')}(context, ${call})` : call
  const listeners = hooksOf(build, 'ActionEventListener', 'handleException').map(({ instance }) => instance)
  if (listeners.length === 0) return code`return ${chain.result({ code: outcome, type: method.returns }, cause)}`
  chain.result({ code: call, type: method.returns }, cause)
  return lines([
    code`
      let outcome: unknown
      try {
        outcome = ${outcome}
      } catch (error) {
        outcome = ${runtime('handleActionException')}(context, ${array(listeners)}, error)
      }
    `,
    code`return ${chain.result(code`outcome`)}`,
  ])
}
