import type { BuiltInInterceptor } from '../interceptor.js'
import { autowiring, sessionAutowiring } from './autowiring.js'
import { externalRef } from './external-ref.js'

export const beanInterceptors: readonly BuiltInInterceptor[] = [autowiring, externalRef, sessionAutowiring]
