import { code } from '../../../../templates/code.js'
import { asString } from '../../../expressions/values.js'
import type { Page } from '../../page.js'
import type { Tag } from '../tag.js'
import { type Choice, forEachChoice, listAttributes, type Selection, selectionOf } from './choices.js'
import { type Control, controlTag } from './control.js'
import { checkFieldName } from './field-names.js'
import { boundValue } from './field-value.js'
import { writeMarker } from './inputs.js'
import { holdParts, writeAttribute, writer, writeSwitch } from './parts.js'

function groupTag(write: (control: Control, page: Page, selection: Selection) => void): Tag {
  const tag = controlTag(listAttributes, (control, page) => {
    page.writeGuarded(control.readBody())
    checkFieldName(control, page)
    control.theme.field(page, control.field(), () => write(control, page, selectionOf(page, boundValue(control, page))))
  })
  return { ...tag, required: ['list'] }
}

function endInput(control: Control, page: Page, choice: Choice): void {
  writeSwitch(page, 'disabled', control.isDisabled)
  choice.writeStyling()
  if (!control.use.has('listCssClass')) control.writeStyling()
  control.writeOthers()
  page.write('/>')
}

export const radio: Tag = groupTag((control, page, selection) =>
  forEachChoice(control.use, page, (choice) => {
    const id = holdParts(page, 'optionId', [
      ...(control.id ?? []),
      asString(code`${choice.key.code}.replaceAll('.', '_')`),
    ])
    writer(page)`<input type="radio" name="${control.name ?? []}" id="${id}"`
    writeSwitch(page, 'checked', selection(choice.key.code))
    writer(page)` value="${[choice.key]}"`
    endInput(control, page, choice)
    writer(page)`<label for="${id}"`
    writeAttribute(page, 'class', control.parts('cssClass'))
    writer(page)`>${choice.label}</label>\n`
  }),
)

export const checkboxlist: Tag = groupTag((control, page, selection) => {
  forEachChoice(control.use, page, (choice) => {
    const id = holdParts(page, 'optionId', [...(control.id ?? []), '-', ...choice.count])
    writer(page)`<input type="checkbox" name="${control.name ?? []}" value="${[choice.key]}" id="${id}"`
    writeSwitch(page, 'checked', selection(choice.key.code))
    endInput(control, page, choice)
    writer(page)`\n<label for="${id}" class="checkboxLabel">${choice.label}</label>\n`
  })
  writeMarker(control, page, '__multiselect_', [])
})
