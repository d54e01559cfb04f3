import { code, runtime } from '../../../../templates/code.js'
import { booleanType } from '../../../classes/types.js'
import { coerce } from '../../../expressions/index.js'
import { asString } from '../../../expressions/values.js'
import { useSessions } from '../../../sessions/feature.js'
import type { Page } from '../../page.js'
import { when } from '../flags.js'
import type { Parts, Tag } from '../tag.js'
import { type Control, controlTag } from './control.js'
import { checkFieldName } from './field-names.js'
import { boundValue, shownText } from './field-value.js'
import { joinParts, writeAttribute, writer, writeSwitch } from './parts.js'

/** A tag for one element that submits a value, in the place that its theme gives such a one. */
function fieldTag(
  place: 'field' | 'checkbox' | 'hidden',
  attributes: readonly string[],
  write: (control: Control, page: Page) => void,
): Tag {
  const tag = controlTag(attributes, (control, page) => {
    page.writeGuarded(control.readBody())
    checkFieldName(control, page)
    if (place === 'hidden') control.theme.hidden(page, undefined, () => write(control, page))
    else control.theme[place](page, control.field(), () => write(control, page))
  })
  return { ...tag, aliases: { ...tag.aliases, maxLength: 'maxlength' } }
}

function startInput(control: Control, page: Page, type: Parts): void {
  writer(page)`<input type="${type}" name="${control.name ?? []}"`
}

function writeRest(control: Control, page: Page): void {
  writeSwitch(page, 'disabled', control.isDisabled)
  writeSwitch(page, 'readonly', control.flag('readonly'))
  writeAttribute(page, 'id', control.id)
  control.writeStyling()
  control.writeOthers()
}

const textAttributes = ['size', 'maxlength', 'readonly']

export const textfield: Tag = fieldTag('field', ['type', ...textAttributes], (control, page) => {
  const text = shownText(control, page)
  startInput(control, page, control.parts('type') ?? ['text'])
  control.copy('size', 'maxlength')
  writer(page)` value="${text}"`
  writeRest(control, page)
  page.write('/>')
})

export const password: Tag = fieldTag('field', ['showPassword', 'show', ...textAttributes], (control, page) => {
  startInput(control, page, ['password'])
  control.copy('size', 'maxlength')
  const shows = control.flag(control.use.has('show') ? 'show' : 'showPassword')
  when(page, shows, () => writer(page)` value="${shownText(control, page)}"`)
  writeRest(control, page)
  page.write('/>')
})

export const hidden: Tag = fieldTag('hidden', [], (control, page) => {
  const text = shownText(control, page)
  startInput(control, page, ['hidden'])
  writer(page)` value="${text}"`
  writeRest(control, page)
  page.write('/>')
})

export const file: Tag = fieldTag('field', [], (control, page) => {
  startInput(control, page, ['file'])
  writeRest(control, page)
  page.write('/>')
})

export const textarea: Tag = fieldTag('field', ['cols', 'rows', 'maxlength', 'readonly'], (control, page) => {
  const text = shownText(control, page)
  writer(page)`<textarea name="${control.name ?? []}"`
  control.copy('cols', 'rows', 'maxlength')
  writeRest(control, page)
  page.write('>')
  page.writeGuarded(code`${runtime('textareaContent')}(${joinParts(page, text)})`)
  page.write('</textarea>')
})

export const checkbox: Tag = fieldTag('checkbox', ['fieldValue', 'submitUnchecked', 'readonly'], (control, page) => {
  const { constants, dialect } = page.build.config
  const fieldValue = control.parts('fieldValue') ?? ['true']
  const value = boundValue(control, page)
  startInput(control, page, ['checkbox'])
  writer(page)` value="${fieldValue}"`
  writeSwitch(page, 'checked', value !== undefined && coerce(value, booleanType, page.scope))
  writeRest(control, page)
  page.write('/>')

  // Until Struts 6 every checkbox had the marker by which the `checkbox` interceptor knows that it was left empty.
  const byDefault = constants.flag('struts.ui.checkbox.submitUnchecked', dialect !== 'struts-7')
  when(page, control.flag('submitUnchecked', byDefault), () => {
    const prefix = constants.text('struts.ui.checkbox.hiddenPrefix') ?? '__checkbox_'
    writeMarker(control, page, prefix, fieldValue)
  })
})

/** The hidden field that tells an interceptor that the control was on the page. */
export function writeMarker(
  control: Pick<Control, 'id' | 'name' | 'isDisabled'>,
  page: Page,
  prefix: string,
  value: Parts,
): void {
  const { id = [], name = id } = control
  writer(page)`<input type="hidden" id="${[prefix, ...id]}" name="${[prefix, ...name]}" value="${value}"`
  writeSwitch(page, 'disabled', control.isDisabled)
  page.write('/>')
}

export const label: Tag = controlTag([], (control, page) => {
  page.writeGuarded(control.readBody())
  control.theme.field(page, control.field(), () => {
    const shown = shownText(control, page)
    const fallback = control.parts('value') ? undefined : control.keyText
    page.write('<label')
    writeAttribute(page, 'id', control.id)
    control.writeStyling()
    control.writeOthers()
    if (!fallback) writer(page)`>${shown}</label>`
    else {
      const text = code`(${joinParts(page, shown)} || ${joinParts(page, fallback)})`
      writer(page)`>${shown.every((part) => part === '') ? fallback : [asString(text)]}</label>`
    }
  })
})

export const token: Tag = controlTag([], ({ name }, page) => {
  useSessions(page.build)
  page.write(code`${runtime('tokenFields')}(context, ${joinParts(page, name ?? ['token'])})`)
})
