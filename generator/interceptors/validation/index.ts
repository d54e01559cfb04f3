import type { BuiltInInterceptor } from '../interceptor.js'

export const validationInterceptors: readonly BuiltInInterceptor[] = []
