import type { BuiltInInterceptor } from '../interceptor.js'

export const parameterInterceptors: readonly BuiltInInterceptor[] = []
