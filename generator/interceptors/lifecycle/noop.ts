import type { BuiltInInterceptor } from '../interceptor.js'

export const noop: BuiltInInterceptor = {
  id: 'noop',
  params: [],
  step: () => ({ skipped: 'it only keeps a stack from being empty' }),
}
