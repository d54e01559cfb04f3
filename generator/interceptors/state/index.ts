import type { BuiltInInterceptor } from '../interceptor.js'

export const stateInterceptors: readonly BuiltInInterceptor[] = []
