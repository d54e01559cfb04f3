import type { Page } from '../../../page.js'
import { writeAttribute, writer } from '../parts.js'
import {
  forEachError,
  messageStyles,
  writeCheckboxLabel,
  writeLabel,
  writeRequiredMark,
  writeTooltip,
} from './labels.js'
import type { Field, Theme } from './theme.js'

/** A table with a row for each field: the label, then the control. */
export const xhtml: Theme = {
  name: 'xhtml',
  showsErrors: true,
  styles:
    `${messageStyles}.tdLabel,.tdCheckboxLabel{text-align:right}.tdErrorMessage{text-align:center}` +
    '.tdInput,.tdLabelTop,.tdCheckboxInput,.tdCheckboxErrorMessage{text-align:left}' +
    '.tdLabel,.tdLabelTop,.tdCheckboxLabel,.tdCheckboxInput{vertical-align:top}',

  form(page, { cssClass, cssStyle }, writeInside) {
    writer(page)`\n<table class="${cssClass ?? ['wwFormTable']}"`
    writeAttribute(page, 'style', cssStyle)
    page.write('>')
    writeInside()
    page.write('</table>\n')
  },

  field(page, field, writeInside) {
    const isStacked = field.labelPosition === 'top'
    if (!field.errorsBelow) writeErrorRows(page, field, 'tdErrorMessage')
    page.write(isStacked ? '<tr>\n<td class="tdLabelTop" colspan="2">' : '<tr>\n<td class="tdLabel">')
    writeLabel(page, field)
    page.write(isStacked ? '</td>\n</tr>\n<tr>\n<td class="tdInput">' : '</td>\n<td class="tdInput">')
    writeInside()
    endRow(page, field)
    if (field.errorsBelow) writeErrorRows(page, field, 'tdErrorMessage')
  },

  checkbox(page, field, writeInside) {
    const isStacked = field.labelPosition === 'top'
    const isLabelFirst = isStacked || field.labelPosition === 'left'
    if (!field.errorsBelow) writeErrorRows(page, field, 'tdCheckboxErrorMessage')
    page.write(isStacked ? '<tr>\n<td colspan="2">' : '<tr>\n<td class="tdCheckboxLabel">')
    if (isLabelFirst) writeLabel(page, field, 'checkboxLabel', 'checkboxErrorLabel')
    else {
      writeRequiredMark(page, field)
      writeTooltip(page, field)
    }
    page.write(isStacked ? '</td>\n</tr>\n<tr>\n<td colspan="2">' : '</td>\n<td class="tdCheckboxInput">')
    writeInside()
    if (!isLabelFirst) writeCheckboxLabel(page, field)
    endRow(page, field)
    if (field.errorsBelow) writeErrorRows(page, field, 'tdCheckboxErrorMessage')
  },

  hidden(page, _field, writeInside) {
    page.write('<tr style="display:none;">\n<td colspan="2">')
    writeInside()
    page.write('</td>\n</tr>\n')
  },

  button(page, { align }, writeInside) {
    page.write('<tr>\n<td colspan="2"><div class="formButton"')
    writeAttribute(page, 'style', align && ['text-align:', ...align])
    page.write('>')
    writeInside()
    page.write('</div></td>\n</tr>\n')
  },
}

function endRow(page: Page, { after }: Field): void {
  if (after) page.print(after)
  page.write('</td>\n</tr>\n')
}

function writeErrorRows(page: Page, field: Field, cellClass: string): void {
  forEachError(page, field, (message) => {
    page.write('<tr')
    writeAttribute(page, 'errorFor', field.id)
    writer(page)`>\n<td class="${cellClass}" colspan="2"><span class="errorMessage">${message}</span></td>\n</tr>\n`
  })
}
