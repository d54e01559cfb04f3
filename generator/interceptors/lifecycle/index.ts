import type { BuiltInInterceptor } from '../interceptor.js'

export const lifecycleInterceptors: readonly BuiltInInterceptor[] = []
