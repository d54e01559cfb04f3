import { type Code, code, join, lines } from '../../../templates/code.js'
import { collectsErrors } from '../../classes/roles.js'
import { nowhereForErrors } from '../../diagnostics/catalogue/validation.js'
import { callHook } from '../../link/calls.js'
import type { Chain } from '../../link/chain.js'
import { failure } from '../../link/failure.js'
import { aliasesOf } from '../../validation/files.js'
import { callActionRules } from '../../validation/functions.js'
import { planOf } from '../../validation/plan.js'
import { compileSchema } from '../../validation/schema.js'
import type { BuiltInInterceptor } from '../interceptor.js'

export const validation: BuiltInInterceptor = {
  id: 'validation',
  params: ['alwaysInvokeValidate', 'declarative', 'programmatic', 'validateAnnotatedMethodOnly'],
  filtersMethods: true,
  step({ params }, chain) {
    const { build, route } = chain
    const plan = planOf(build, route, params)
    if (!plan) return { skipped: 'the method is marked @SkipValidation' }
    const statements = [
      plan.usesFiles ? runFiles(chain, plan.onlyMethod) : undefined,
      ...plan.schemas.map((schema) => compileSchema(schema, chain)),
      ...plan.methods.map(callHook),
    ]
    if (!statements.some(Boolean)) return { skipped: 'the action has no rules, schema or validate() method' }
    if (!collectsErrors(route.class)) {
      return { before: failure(build, nowhereForErrors(route.class.position, route.class.name)), blocks: true }
    }
    return {
      before: lines(statements),
      addsErrors: { reason: 'it can fail validation', position: route.config.position },
    }
  },
}

/** Only a route that is still a pattern has to compare its name with the aliases at run time. */
function runFiles(chain: Chain, method: string | undefined): Code | undefined {
  const call = (actionAlias: string | undefined): Code | undefined => callActionRules({ chain, actionAlias, method })
  const aliases = aliasesOf(chain.build, chain.route)
  if (!chain.route.isPattern) return call(aliases[0])
  const byAlias = aliases.flatMap((alias) => {
    const rules = call(alias)
    if (!rules) return []
    return code`
      if (context.actionName.replaceAll('/', '-') === ${alias}) {
        ${rules}
      }
    `
  })
  const otherwise = call(undefined)
  return byAlias.length === 0 ? otherwise : join([...byAlias, otherwise], code` else `)
}
