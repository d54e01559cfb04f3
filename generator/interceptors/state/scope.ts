import { type Code, code, lines, nothing } from '../../../templates/code.js'
import type { InterceptorConfig } from '../../config/model.js'
import type { Chain } from '../../link/chain.js'
import { choiceParam, flagParam } from '../../link/params.js'
import { useSessions } from '../../sessions/feature.js'
import { allowInSession } from '../../sessions/stored-classes.js'
import type { BuiltInInterceptor } from '../interceptor.js'
import { type ScopedProperty, scopedProperties } from './scoped-properties.js'

export const scope: BuiltInInterceptor = {
  id: 'scope',
  params: ['session', 'application', 'key', 'type', 'sessionReset', 'reset', 'autoCreateSession'],
  step(config, chain) {
    const { params } = config
    const { build } = chain
    const type = choiceParam(params, 'type', ['start', 'end'], build.report)
    const isReset = flagParam(params, 'reset', false, build.report) || type === 'start'
    const inApplication = scopedProperties(chain, params.get('application'))
    const inSession = scopedProperties(chain, params.get('session'))
    if (inApplication.length + inSession.length === 0) return { skipped: 'it names no property of the action' }
    if (inSession.length > 0) useSessions(build)
    for (const property of inSession) allowInSession(build, property.type)

    const keyOf = keyMaker(config, chain)
    const restore = (holder: Code) => (property: ScopedProperty) =>
      code`if (${holder}.has(${keyOf(property)})) ${property.write(code`${holder}.get(${keyOf(property)})`)}`
    const keep = (holder: Code) => (property: ScopedProperty) =>
      code`${holder}.set(${keyOf(property)}, ${property.read})`
    const drop = (property: ScopedProperty): Code => code`context.session.delete(${keyOf(property)})`
    const restoreSession = code`
      if (!context.parameters.has(${params.get('sessionReset')?.text || 'session.reset'})) {
        ${lines(inSession.map(restore(code`context.session`)))}
      }
    `
    // A listener, so that nothing is kept if an outer step ends the chain. execAndWait may have changed the action.
    return {
      before: code`
        ${lines(inApplication.map(restore(code`context.application`)))}
        ${isReset || inSession.length === 0 ? nothing : restoreSession}
        context.addPreResultListener(() => {
          const action = context.action as ${chain.action.type.spelling}
          ${lines(inApplication.map(keep(code`context.application`)))}
          ${lines(inSession.map(type === 'end' ? drop : keep(code`context.session`)))}
        })
      `,
    }
  },
}

/** The keys are Struts' own: a prefix and the property's name, with nothing between. */
function keyMaker({ params }: InterceptorConfig, { route }: Chain): (property: ScopedProperty) => Code {
  const key = params.get('key')?.text ?? 'CLASS'
  const prefix = key === 'CLASS' ? `struts.ScopeInterceptor:class ${route.class.qualifiedName}` : key
  if (key !== 'ACTION') return ({ name }) => code`${prefix + name}`
  return ({ name }) => code`${'struts.ScopeInterceptor:'} + context.namespace + ':' + context.actionName + ${name}`
}
