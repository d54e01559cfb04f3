import { array, type Code, code, join, runtime } from '../../../../templates/code.js'
import { arrayType, stringType } from '../../../classes/types.js'
import { iterationOf, toText } from '../../../expressions/index.js'
import type { Page } from '../../page.js'
import { when } from '../flags.js'
import type { Tag } from '../tag.js'
import { type Control, controlTag } from './control.js'
import { joinParts, writeAttribute } from './parts.js'

function messageTag(
  cssClass: string,
  attributes: readonly string[],
  read: (control: Control, page: Page) => Code,
): Tag {
  return controlTag(['escape', ...attributes], (control, page) => {
    const messages = page.hold('messages', { code: read(control, page), type: arrayType(stringType) }).code
    when(page, code`${messages}.length > 0`, () => {
      page.write('<ul')
      control.copy('id')
      writeAttribute(page, 'class', control.parts('cssClass') ?? [cssClass])
      writeAttribute(page, 'style', control.parts('cssStyle'))
      control.writeOthers()
      page.write('>\n')
      const escapes = control.use.flag('escape', true)
      page.writeGuarded(code`${runtime('wrapMessages')}(${messages}, '<li><span>', '</span></li>\\n', ${escapes})`)
      page.write('</ul>')
    })
  })
}

export const actionerror: Tag = messageTag('errorMessage', [], () => code`${runtime('actionErrorsOf')}(context)`)

export const actionmessage: Tag = messageTag('actionMessage', [], () => code`${runtime('actionMessagesOf')}(context)`)

export const fielderror: Tag = messageTag('errorMessage', ['fieldName'], ({ use }, page) => {
  const names = (use.hasBody ? use.body().parameters : []).map(({ value, isRepeated }) => {
    if (!isRepeated) return code`${joinParts(page, [value])}.trim()`
    const { items, element } = iterationOf(value)
    const name = page.local('name')
    return code`...${items}.map((${name}) => ${toText({ code: name, type: element }, page.scope)}.trim())`
  })
  const named = use.parts('fieldName')
  if (named) names.push(joinParts(page, named))
  return code`${runtime('errorsOfFields')}(${join([code`context`, names.length > 0 && array(names)], code`, `)})`
})
