import { type Code, code, runtime } from '../../../../templates/code.js'
import { isNullable, stringType, unknownType } from '../../../classes/types.js'
import { toDisplayText } from '../../../expressions/index.js'
import type { Scope, Value } from '../../../expressions/scope.js'
import { asString } from '../../../expressions/values.js'
import type { Page } from '../../page.js'
import { mayBeMarkup } from '../../render/escaping.js'
import { topOfStack } from '../operands.js'
import type { Tag, TagUse } from '../tag.js'
import { escapeAttributes, writeEscaped } from './escapes.js'

export const propertyTag: Tag = {
  attributes: ['value', 'default', ...escapeAttributes],
  aliases: { escape: 'escapeHtml' },
  compile(use, page) {
    const found = use.value('value') ?? topOfStack(page)
    const value = withRejectedInput(use, page, withDefault(use, page, found), found)
    writeEscaped(use, page, value, { escapesHtml: true, text: toDisplayText })
  },
}

function withDefault(use: TagUse, page: Page, value: Value): Value {
  const fallback = use.text('default')?.code
  if (!fallback || !isNullable(value.type)) return value
  if (value.type.kind === 'nothing') return asString(fallback)
  const held = page.hold('value', value)
  if (mayBeMarkup(value.type)) return { code: code`(${held.code} ?? ${fallback})`, type: unknownType }
  return asString(code`(${held.code} == null ? ${fallback} : ${toDisplayText(held, page.scope)})`)
}

/** After a failed conversion Struts shows what the user typed, in place of the field's value. */
function withRejectedInput(use: TagUse, page: Page, value: Value, found: Value): Value {
  const path = /^(?:%\{)?\s*([\w$]+[\w$.[\]']*)\s*\}?$/.exec(use.source('value')?.text ?? '')?.[1]
  const converts = !['string', 'nothing', 'object', 'markup', 'unknown'].includes(found.type.kind)
  if (!path || !converts || !mayBeParameter(path.split(/[.[]/)[0] ?? '', page.scope)) return value
  const shown: Code = toDisplayText(value, page.scope)
  return { code: code`(${runtime('rejectedInput')}(context, ${path}) ?? ${shown})`, type: stringType }
}

function mayBeParameter(name: string, { stack, action, build }: Scope): boolean {
  for (const owner of stack) {
    const property = owner.type.kind === 'object' ? owner.type.shape.properties.get(name) : undefined
    if (!property) continue
    if (owner === action)
      return (
        property.paramDepth !== undefined || !build.config.constants.flag('struts.parameters.requireAnnotations', true)
      )
    const model = action?.type.kind === 'object' && action.type.shape.properties.get('model')
    return Boolean(model) && action !== undefined && stack.indexOf(owner) === stack.indexOf(action) - 1
  }
  return false
}
