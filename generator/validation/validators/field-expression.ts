import type { BundledValidator } from '../validator.js'
import { expression } from './expression.js'

export const fieldExpression: BundledValidator = {
  ...expression,
  name: 'fieldexpression',
  javaClass: 'FieldExpressionValidator',
  subject: 'field',
}
