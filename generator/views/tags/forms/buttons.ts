import type { Code } from '../../../../templates/code.js'
import { buttonPrefixOff } from '../../../diagnostics/catalogue/forms.js'
import { checkDestination } from '../../../link/checks/destination.js'
import type { Page } from '../../page.js'
import type { Parts, Tag } from '../tag.js'
import { type Control, controlTag } from './control.js'
import { formChannel, idPrefix } from './form-state.js'
import { asId, constantIn, holdParts, writeAttribute, writer, writeSwitch } from './parts.js'

export const submit: Tag = buttonTag('submit', 'Submit')
export const reset: Tag = buttonTag('reset', 'Reset')

function buttonTag(kind: 'submit' | 'reset', caption: string): Tag {
  return controlTag(['type', 'action', 'method', 'src', 'align', 'escapeHtmlBody'], (control, page) => {
    const body = control.readBody()
    const type = control.use.literal('type')?.toLowerCase()
    const value = control.parts('value') ?? control.keyText ?? [caption]
    const label = control.parts('label') ?? value
    const id = idOf(control, page)
    const writeRest = (): void => {
      writeAttribute(page, 'id', id)
      writeAttribute(page, 'name', nameOf(control, page))
      writeSwitch(page, 'disabled', control.isDisabled)
      control.writeStyling()
      control.writeOthers()
    }
    const labelPosition = control.use.literal('labelPosition') ?? page.enclosing(formChannel)?.labelPosition
    control.theme.button(page, { id, labelPosition, align: control.parts('align') }, () => {
      if (type === 'button') {
        writer(page)`<button type="${kind}" value="${value}"`
        writeRest()
        page.write('>')
        writeContent(page, body, label, control.parts('src'))
        page.write('</button>')
        return
      }
      if (type === 'image' && kind === 'submit') {
        writer(page)`<input type="image" alt="${label}"`
        control.copy('src')
      } else writer(page)`<input type="${kind}" value="${value}"`
      writeRest()
      page.write('/>')
      page.writeGuarded(body)
    })
  })
}

function writeContent(page: Page, body: string | Code, label: Parts, image: Parts | undefined): void {
  if (body !== '') page.writeGuarded(body)
  else if (image) writer(page)`<img src="${image}" alt="${label}"/>`
  else writer(page)`\n${label}\n`
}

function idOf(control: Control, page: Page): Parts {
  const given = control.parts('id')
  if (given) return holdParts(page, 'id', given)
  const method = control.parts('method')
  const target = [...(control.parts('action') ?? []), ...(method ? ['_', ...method] : [])]
  const own = control.name ?? target
  const form = page.enclosing(formChannel)
  if (own.length > 0 || !form) return [...idPrefix(page), ...asId(page, own)]
  // Struts counts each button twice, and style sheets name the ids that result.
  form.sequence += 2
  return [...idPrefix(page), String(form.sequence - 2)]
}

/** A button chooses an action or a method by its own name, which the browser submits. */
function nameOf(control: Control, page: Page): Parts | undefined {
  const [action, method] = [control.parts('action'), control.parts('method')]
  const { build } = page
  if (method && !build.config.constants.flag('struts.enable.DynamicMethodInvocation')) {
    build.report(buttonPrefixOff(control.position, 'method', 'struts.enable.DynamicMethodInvocation'))
  }
  if (!action) return method ? ['method:', ...method] : control.name

  const name = constantIn(action)
  const namespace = page.enclosing(formChannel)?.namespace
  if (!build.config.constants.flag('struts.mapper.action.prefix.enabled')) {
    build.report(buttonPrefixOff(control.position, 'action', 'struts.mapper.action.prefix.enabled'))
  }
  if (name !== undefined && namespace !== undefined) checkDestination(build, { namespace, name }, control.position)
  return ['action:', ...action, ...(method ? ['!', ...method] : [])]
}
