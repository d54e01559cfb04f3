import { code } from '../../../../../templates/code.js'
import { asString } from '../../../../expressions/values.js'
import type { Page } from '../../../page.js'
import type { Flag, Parts } from '../../tag.js'
import { writeAttribute, writeEither, writer } from '../parts.js'
import type { Field } from './theme.js'

export const messageStyles =
  '.label,.errorLabel{font-style:italic}.errorMessage{font-weight:bold}' +
  '.errorLabel,.errorMessage,.checkboxErrorLabel,.required{color:#c00}' +
  '.formButton{text-align:right}.tdTransferSelect{text-align:center;vertical-align:middle}'

export const hasErrors = ({ errors }: Field): Flag => errors !== undefined && code`${errors}.length > 0`

export function writeRequiredMark(page: Page, { isRequired }: Field): void {
  writeEither(page, isRequired, '<span class="required">*</span>')
}

function openLabel(page: Page, field: Field, cssClass: string, errorClass: string): void {
  page.write('<label')
  writeAttribute(page, 'for', field.id)
  writeEither(page, hasErrors(field), ` class="${errorClass}"`, ` class="${cssClass}"`)
  page.write('>')
}

/** A label that goes before its control, with the required mark and the separator. */
export function writeLabel(page: Page, field: Field, cssClass = 'label', errorClass = 'errorLabel'): void {
  if (!field.label) return
  openLabel(page, field, cssClass, errorClass)
  if (field.marksOnLeft) writeRequiredMark(page, field)
  writer(page)`${field.label}`
  if (!field.marksOnLeft) writeRequiredMark(page, field)
  writer(page)`${field.separator}`
  writeTooltip(page, field)
  page.write('</label>')
}

export function writeCheckboxLabel(page: Page, field: Field): void {
  if (!field.label) return
  openLabel(page, field, 'checkboxLabel', 'checkboxErrorLabel')
  writer(page)`${field.label}</label>`
}

export function writeTooltip(page: Page, { tooltip, tooltipIcon }: Field): void {
  if (!tooltip) return
  if (!tooltipIcon) {
    writer(page)` <span class="tooltipIcon" title="${tooltip}">&#9432;</span>`
    return
  }
  const isRooted = typeof tooltipIcon[0] === 'string' && /^\/(?!\/)/.test(tooltipIcon[0])
  const source = isRooted ? [asString(code`context.exchange.contextPath`), ...tooltipIcon] : tooltipIcon
  writer(page)` <img src="${source}" title="${tooltip}" alt="${tooltip}"/>`
}

export function forEachError(page: Page, { errors }: Field, write: (message: Parts) => void): void {
  if (!errors) return
  const message = page.local('message')
  page.statement(code`
    for (const ${message} of ${errors}) {
      ${page.loop([], () => write([asString(message)]))}
    }
  `)
}
