import type { BuiltInInterceptor } from '../interceptor.js'
import { clearSession } from './clear-session.js'
import { cookieProvider } from './cookie-provider.js'
import { createSession } from './create-session.js'
import { execAndWait } from './exec-and-wait.js'
import { scope } from './scope.js'
import { scopedModelDriven } from './scoped-model-driven.js'
import { store } from './store.js'
import { token } from './token.js'
import { tokenSession } from './token-session.js'

export const stateInterceptors: readonly BuiltInInterceptor[] = [
  clearSession,
  cookieProvider,
  createSession,
  execAndWait,
  scope,
  scopedModelDriven,
  store,
  token,
  tokenSession,
]
