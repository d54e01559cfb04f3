import { type Code, code, runtime } from '../../../templates/code.js'
import type { Step } from '../../link/chain.js'
import type { BuiltInInterceptor } from '../interceptor.js'

export const profiling: BuiltInInterceptor = {
  id: 'profiling',
  params: ['profilingKey'],
  step({ params, stacks }, { build }) {
    // Old default stacks list it, and timings are not for every visitor of every action.
    if (stacks.length > 0 && !build.isDev && !build.config.constants.flag('gusset.profiling.enabled', false)) {
      return { skipped: 'in a stack it needs gusset dev or gusset.profiling.enabled' }
    }
    return {
      ...timed(code`${runtime('startProfile')}(context, ${params.get('profilingKey')?.text ?? 'profiling'})`),
      wrapsInnerSteps: (name) => timed(code`${runtime('startSpan')}(context, ${name})`),
    }
  },
}

function timed(start: Code): Step {
  return {
    around: (rest) => code`
      const span = ${start}
      try {
        return ${rest.call()}
      } finally {
        ${runtime('endSpan')}(context, span)
      }
    `,
  }
}
