import { badInterceptorSetting } from '../../diagnostics/catalogue/validation.js'
import type { BuiltInInterceptor } from '../interceptor.js'
import { headerUnlessExempted } from './exempted-paths.js'

const modes = ['same-origin', 'same-origin-allow-popups', 'unsafe-none']

export const coop: BuiltInInterceptor = {
  id: 'coop',
  params: ['mode', 'exemptedPaths'],
  ignoresRoute: true,
  step({ params }, { build }) {
    const mode = params.get('mode')
    if (mode && !modes.includes(mode.text)) {
      build.report(badInterceptorSetting(mode.position, 'mode', mode.text, `one of ${modes.join(', ')}`))
    }
    return headerUnlessExempted(params, 'cross-origin-opener-policy', mode?.text ?? 'same-origin')
  },
}
