import { type Code, code, isEmpty, nothing } from '../../../templates/code.js'
import { nonNullable } from '../../classes/types.js'
import { flagParam } from '../../link/params.js'
import type { BundledValidator, Check } from '../validator.js'
import { itemsOf } from './items.js'

export const visitor: BundledValidator = {
  name: 'visitor',
  javaClass: 'VisitorFieldValidator',
  subject: 'field',
  params: ['context', 'appendPrefix'],
  compile: compileVisit,
}

function compileVisit({ rule, scope, value, visit }: Check): Code {
  const items = itemsOf(value)
  const body = visit(
    { code: code`item`, type: nonNullable((items ?? value).type) },
    {
      alias: rule.params.get('context'),
      appendsPrefix: flagParam(rule.params, 'appendPrefix', true, scope.build.report),
      ...(items && { index: code`index` }),
    },
  )
  if (isEmpty(body)) return nothing
  const visitItem = code`
    if (item) {
      ${body}
    }
  `
  if (items) {
    return code`
      for (const [index, item] of [...(${items.code})].entries()) {
        ${visitItem}
      }
    `
  }
  return code`
    {
      const item = ${value.code}
      ${visitItem}
    }
  `
}
