import type { Code } from '../../../templates/code.js'
import { code } from '../../../templates/code.js'
import { missingPrincipalProvider, unfitHelperClass } from '../../diagnostics/catalogue/validation.js'
import type { Position } from '../../diagnostics/diagnostic.js'
import type { Build } from '../../link/build.js'
import { callMethod } from '../../link/calls.js'
import { failure } from '../../link/failure.js'

/** Statements that use the request's principal. Without a provider they fail the request, so no guard is left open. */
export function withPrincipal(build: Build, position: Position, use: (principal: Code) => Code): Code {
  const provider = build.config.constants.get('gusset.principalProvider')
  if (!provider?.text) return failure(build, missingPrincipalProvider(position))
  const method = build.wiring.classOf(provider)?.shape.methods.get('principalOf')
  if (!method) {
    return failure(build, unfitHelperClass(provider.position, provider.text, 'PrincipalProvider', 'principalOf'))
  }
  return use(callMethod(build.wiring.shared(provider), method, [code`context`]))
}
