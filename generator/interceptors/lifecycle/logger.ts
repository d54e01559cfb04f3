import { code, runtime } from '../../../templates/code.js'
import type { BuiltInInterceptor } from '../interceptor.js'

export const logger: BuiltInInterceptor = {
  id: 'logger',
  params: [],
  step: () => ({
    before: code`${runtime('logActionStart')}(context)`,
    around: (rest) => code`return ${runtime('logActionEnd')}(context, ${rest.call()})`,
  }),
}
