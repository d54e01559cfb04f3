import { code, list, member, runtime } from '../../../templates/code.js'
import { badInterceptorSetting } from '../../diagnostics/catalogue/validation.js'
import type { BuiltInInterceptor } from '../interceptor.js'

/** From the levels of Java's loggers to those of ours. */
const levels = new Map([
  ['trace', 'info'],
  ['debug', 'info'],
  ['info', 'info'],
  ['warn', 'warn'],
  ['error', 'error'],
  ['fatal', 'error'],
])

export const timer: BuiltInInterceptor = {
  id: 'timer',
  params: ['logLevel', 'logCategory'],
  step({ params }, { build }) {
    const given = params.get('logLevel')
    const level = levels.get(given?.text.toLowerCase() ?? 'info')
    if (given && !level) {
      build.report(
        badInterceptorSetting(given.position, 'logLevel', given.text, `one of ${[...levels.keys()].join(', ')}`),
      )
    }
    const category = params.get('logCategory')?.text
    const timing = code`${runtime('actionTiming')}(${list([code`context`, code`started`, ...(category ? [category] : [])])})`
    return {
      around: (rest) => code`
        const started = performance.now()
        try {
          return ${rest.call()}
        } finally {
          ${member(code`context.log`, level ?? 'info')}(${timing}, 'Action timed')
        }
      `,
    }
  },
}
