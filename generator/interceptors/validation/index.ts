import type { BuiltInInterceptor } from '../interceptor.js'
import { jsonValidation } from './json-validation.js'
import { validation } from './validation.js'
import { workflow } from './workflow.js'

export const validationInterceptors: readonly BuiltInInterceptor[] = [jsonValidation, validation, workflow]
