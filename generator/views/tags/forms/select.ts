import { misplacedOptgroup } from '../../../diagnostics/catalogue/forms.js'
import type { Channel, Page } from '../../page.js'
import { when } from '../flags.js'
import type { Flag, Parts, Tag, TagUse } from '../tag.js'
import { forEachChoice, listAttributes, type Selection, selectionOf } from './choices.js'
import { type Control, controlTag } from './control.js'
import { checkFieldName } from './field-names.js'
import { boundValue } from './field-value.js'
import { writeMarker } from './inputs.js'
import { joinParts, writeAttribute, writeEither, writer, writeSwitch } from './parts.js'

export const selectAttributes = [...listAttributes, 'headerKey', 'headerValue', 'emptyOption', 'multiple', 'size']

const selectChannel: Channel<Selection> = { name: 'select' }

export const select: Tag = {
  ...controlTag(selectAttributes, (control, page) => {
    checkFieldName(control, page)
    control.theme.field(page, control.field(), () =>
      writeSelect(control, page, { isMultiple: control.flag('multiple') }),
    )
  }),
  required: ['list'],
}

interface SelectShape {
  readonly isMultiple: Flag
  /** Unless the tag has its own. */
  readonly size?: Parts
  /** Further attributes, as markup. */
  readonly extra?: string
}

export function writeSelect(control: Control, page: Page, { isMultiple, size, extra = '' }: SelectShape): void {
  const { use } = control
  const selection = selectionOf(page, boundValue(control, page))
  writer(page)`<select name="${control.name ?? []}"`
  writeAttribute(page, 'size', control.parts('size') ?? size)
  writeSwitch(page, 'disabled', control.isDisabled)
  writeAttribute(page, 'id', control.id)
  control.writeStyling()
  writeSwitch(page, 'multiple', isMultiple)
  control.writeOthers()
  page.write(`${extra}>\n`)

  const [headerKey, headerValue] = [use.parts('headerKey'), use.parts('headerValue')]
  if (headerKey && headerValue) {
    writer(page)`<option value="${headerKey}"`
    writeSwitch(page, 'selected', selection(joinParts(page, headerKey)))
    writer(page)`>${headerValue}</option>\n`
  }
  writeEither(page, control.flag('emptyOption'), '<option value=""></option>\n')
  writeOptions(use, page, selection)
  if (use.hasBody) page.nest({ provide: [[selectChannel, selection]] }, () => page.render(use.node.children))
  page.write('</select>')
  when(page, isMultiple, () => writeMarker(control, page, '__multiselect_', []))
}

function writeOptions(use: TagUse, page: Page, selection: Selection): void {
  forEachChoice(use, page, (choice) => {
    writer(page)`<option value="${[choice.key]}"`
    writeSwitch(page, 'selected', selection(choice.key.code))
    choice.writeStyling()
    writer(page)`>${choice.label}</option>\n`
  })
}

export const optgroup: Tag = {
  attributes: [...listAttributes, 'label', 'disabled'],
  required: ['list'],
  compile(use, page) {
    const selection = page.enclosing(selectChannel)
    if (!selection) return page.fail(misplacedOptgroup(use.position))
    page.write('<optgroup')
    writeAttribute(page, 'label', use.parts('label'))
    writeSwitch(page, 'disabled', use.flag('disabled', false))
    page.write('>\n')
    writeOptions(use, page, selection)
    page.write('</optgroup>\n')
  },
}
