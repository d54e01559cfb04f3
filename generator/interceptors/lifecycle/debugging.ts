import { code, runtime } from '../../../templates/code.js'
import type { BuiltInInterceptor } from '../interceptor.js'

export const debugging: BuiltInInterceptor = {
  id: 'debugging',
  params: ['enableXmlWithConsole'],
  step(_config, { build }) {
    if (!build.isDev) return { skipped: 'it works only under gusset dev' }
    return {
      around: (rest) => code`return ${runtime('showDebugInformation')}(context, ${rest.call()})`,
    }
  },
}
