import { code, runtime } from '../../../templates/code.js'
import type { BuiltInInterceptor } from '../interceptor.js'

export const cookieProvider: BuiltInInterceptor = {
  id: 'cookieProvider',
  params: [],
  step(_config, { route }) {
    if (!route.class.roles.has('CookieProvider')) return { skipped: 'the action is not a CookieProvider' }
    return { before: code`${runtime('sendProvidedCookies')}(context)` }
  },
}
