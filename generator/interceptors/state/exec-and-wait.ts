import { array, awaited, type Code, code, object, runtime, runtimeType } from '../../../templates/code.js'
import { lineage } from '../../classes/inheritance.js'
import { isBuiltIn } from '../../config/built-in-id.js'
import type { InterceptorConfig } from '../../config/model.js'
import type { Chain } from '../../link/chain.js'
import { flagParam, numberParam } from '../../link/params.js'
import { useSessions } from '../../sessions/feature.js'
import { allowInSession } from '../../sessions/stored-classes.js'
import type { BuiltInInterceptor } from '../interceptor.js'

export const execAndWait: BuiltInInterceptor = {
  id: 'execAndWait',
  params: ['delay', 'delaySleepInterval', 'threadPriority', 'executeAfterValidationPass'],
  filtersMethods: true,
  step(config, chain) {
    useSessions(chain.build)
    const options = backgroundOptions(config, chain)
    const answer = (rest: Code): Code => code`
      const background = ${awaited(code`${runtime('execAndWait')}(context, action, ${rest}, ${options})`)}
      {
        const { action } = background
        return ${chain.result(code`background.outcome`)}
      }
    `
    if (!isFirstPass(config, chain)) return { around: (rest) => answer(rest.function().name) }
    return {
      around(rest) {
        const inner = rest.function()
        return code`
          if (!${runtime('hasBackgroundAction')}(context)) return ${inner.call(code`context`, code`action`)}
          ${answer(inner.name)}
        `
      },
    }
  },
}

/** Whether it only answers reloads, and leaves the starting of the action to a later reference. */
function isFirstPass(config: InterceptorConfig, { build, route }: Chain): boolean {
  const references = route.config.interceptors.filter(isBuiltIn(execAndWait.id))
  const expectsAnother = flagParam(config.params, 'executeAfterValidationPass', false, build.report)
  return references.length > 1 ? config !== references.at(-1) : expectsAnother
}

function backgroundOptions({ params }: InterceptorConfig, { build, route, file }: Chain): Code {
  const ownFields = fieldsOfProcess({ build, route })
  for (const { name, type, origin } of route.class.shape.properties.values()) {
    if (origin === 'application' && !ownFields.includes(name)) allowInSession(build, type)
  }
  const errorClasses = route.config.exceptionMappings.flatMap(({ exception }) => {
    const facts = build.classes.find(exception)
    return facts ? [object({ name: exception.text, prototype: code`${facts.reference}.prototype` })] : []
  })
  // Nothing here polls, but Struts takes an interval of zero to mean "do not wait".
  const waits = numberParam(params, 'delaySleepInterval', 100, build.report) > 0
  const options = object({
    delay: waits ? numberParam(params, 'delay', 0, build.report) : 0,
    limit: build.config.constants.number('gusset.limits.backgroundActions', 100),
    hasWaitResult: route.config.results.some(({ name }) => name === 'wait'),
    hasMessages: route.class.roles.has('ValidationAware'),
    ownFields: array(ownFields),
    errorClasses: errorClasses.length > 0 ? array(errorClasses) : undefined,
  })
  return build.declare.constant({ file, name: 'backgroundOptions' }, options, runtimeType('BackgroundOptions'))
}

function fieldsOfProcess({ build, route }: Pick<Chain, 'build' | 'route'>): string[] {
  const parameters = lineage(route.class).flatMap(({ constructorParameters }) => constructorParameters)
  const names = new Set(['context', ...parameters.map(({ name }) => name)])
  for (const name of route.class.shape.properties.keys()) if (build.wiring.injects(route.class, name)) names.add(name)
  return [...names]
}
