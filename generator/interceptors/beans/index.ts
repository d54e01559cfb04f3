import type { BuiltInInterceptor } from '../interceptor.js'

export const beanInterceptors: readonly BuiltInInterceptor[] = []
