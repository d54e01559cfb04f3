import type { BuiltInInterceptor } from '../interceptor.js'
import { autowiring, sessionAutowiring } from './autowiring.js'
import { component } from './component.js'
import { externalRef } from './external-ref.js'

export const beanInterceptors: readonly BuiltInInterceptor[] = [autowiring, component, externalRef, sessionAutowiring]
