import { code } from '../../../templates/code.js'
import { condition } from '../settings.js'
import type { BundledValidator } from '../validator.js'

export const expression: BundledValidator = {
  name: 'expression',
  javaClass: 'ExpressionValidator',
  subject: 'object',
  params: ['expression'],
  compile: (check) => check.failIf(code`!${condition(check)}`),
}
