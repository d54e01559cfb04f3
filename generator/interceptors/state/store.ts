import { type Code, code, join, lines, runtime } from '../../../templates/code.js'
import { isBuiltIn } from '../../config/built-in-id.js'
import type { Rest } from '../../link/chain.js'
import { choiceParam, flagParam } from '../../link/params.js'
import { useSessions } from '../../sessions/feature.js'
import type { BuiltInInterceptor } from '../interceptor.js'

/** Always, or if any of the conditions holds. */
function when(isAlways: boolean, conditions: readonly Code[], statement: Code): Code | undefined {
  if (isAlways) return statement
  return conditions.length > 0 ? code`if (${join(conditions, code` || `)}) ${statement}` : undefined
}

/** For an action that returns a typed redirect, or calls `response.redirect`. */
function keepOnOwnRedirect(rest: Rest): Code {
  return code`
    try {
      ${rest.statements()}
    } finally {
      if (context.resultCode === undefined && context.response.getHeader('location')) ${runtime('storeMessages')}(context)
    }
  `
}

export const store: BuiltInInterceptor = {
  id: 'store',
  params: ['operationMode', 'allowRequestParameterSwitch', 'requestParameterSwitch'],
  step({ params }, { build, route }) {
    const mode = choiceParam(params, 'operationMode', ['STORE', 'RETRIEVE', 'AUTOMATIC', 'NONE'], build.report)
    const canSwitch = flagParam(params, 'allowRequestParameterSwitch', true, build.report)
    if (!route.class.roles.has('ValidationAware')) return { skipped: 'the action is not ValidationAware' }
    const parameter = params.get('requestParameterSwitch')?.text || 'operationMode'
    const requested = (wanted: string): Code[] =>
      canSwitch ? [code`context.parameters.get(${parameter})?.toUpperCase() === ${wanted}`] : []
    const redirects = (
      mode === 'AUTOMATIC' ? route.config.results.filter(isBuiltIn('redirect', 'redirectAction')) : []
    ).map(({ name }) => code`context.resultCode === ${name}`)

    const alwaysRetrieves = mode === 'RETRIEVE' || mode === 'AUTOMATIC'
    const retrieve = when(alwaysRetrieves, requested('RETRIEVE'), code`${runtime('retrieveMessages')}(context)`)
    const keep = when(
      mode === 'STORE',
      [...redirects, ...requested('STORE')],
      code`${runtime('storeMessages')}(context)`,
    )
    if (!retrieve && !keep) return { skipped: 'its operationMode is NONE' }
    useSessions(build)
    const listen =
      keep &&
      code`
        context.addPreResultListener(() => {
          ${keep}
        })
      `
    const step = { before: lines([retrieve, listen]), addsErrors: retrieve !== undefined }
    const mayRedirectItself = route.method.origin !== 'gusset' && route.method.returns.kind !== 'enum'
    return mode === 'AUTOMATIC' && mayRedirectItself ? { ...step, around: keepOnOwnRedirect } : step
  },
}
