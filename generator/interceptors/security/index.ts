import type { BuiltInInterceptor } from '../interceptor.js'

export const securityInterceptors: readonly BuiltInInterceptor[] = []
