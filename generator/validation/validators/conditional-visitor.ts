import { code } from '../../../templates/code.js'
import { condition } from '../settings.js'
import type { BundledValidator } from '../validator.js'
import { visitor } from './visitor.js'

export const conditionalVisitor: BundledValidator = {
  name: 'conditionalvisitor',
  javaClass: 'ConditionalVisitorFieldValidator',
  subject: 'field',
  params: [...visitor.params, 'expression'],
  compile: (check) => code`
    if (${condition(check)}) {
      ${visitor.compile(check)}
    }
  `,
}
