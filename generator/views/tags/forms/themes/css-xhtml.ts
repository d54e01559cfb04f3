import type { Page } from '../../../page.js'
import { when } from '../../flags.js'
import type { Parts } from '../../tag.js'
import { writeAttribute, writer } from '../parts.js'
import { forEachError, hasErrors, messageStyles, writeCheckboxLabel, writeLabel, writeRequiredMark } from './labels.js'
import { withoutLayout } from './simple.js'
import type { Field, Theme } from './theme.js'

/** Nested `div`s with the classes `wwgrp`, `wwerr`, `wwlbl` and `wwctrl`, for a style sheet to arrange. */
export const cssXhtml: Theme = {
  name: 'css_xhtml',
  showsErrors: true,
  styles: messageStyles,
  form: withoutLayout,
  hidden: withoutLayout,

  field(page, field, writeInside) {
    const element = elementFor(field.labelPosition)
    writeGroup(page, field, () => {
      if (field.label) {
        writeBox(page, element, 'wwlbl', field.id, () => writeLabel(page, { ...field, marksOnLeft: true }))
        if (element === 'div') page.write('<br/>\n')
      }
      writeBox(page, element, 'wwctrl', field.id, () => {
        writeInside()
        if (field.after) page.print(field.after)
      })
    })
  },

  checkbox(page, field, writeInside) {
    const element = elementFor(field.labelPosition)
    const writeCaption = (): void => {
      if (field.label) writeBox(page, element, 'wwlbl', field.id, () => writeCheckboxLabel(page, field))
    }
    writeGroup(page, field, () => {
      if (field.labelPosition === 'left') writeCaption()
      writeBox(page, element, 'wwctrl', field.id, () => {
        writeRequiredMark(page, field)
        writeInside()
      })
      if (field.labelPosition !== 'left') writeCaption()
    })
  },

  button(page, { id, labelPosition, align }, writeInside) {
    const element = elementFor(labelPosition)
    writer(page)`<${element} class="formButton" id="wwctrl_${id}"`
    writeAttribute(page, 'style', align && ['text-align:', ...align])
    page.write('>')
    writeInside()
    page.write(`</${element}>\n`)
  },
}

const elementFor = (labelPosition = 'top'): string => (labelPosition === 'top' ? 'div' : 'span')

function writeBox(page: Page, element: string, cssClass: string, id: Parts | undefined, writeInside: () => void): void {
  page.write(`<${element}`)
  writeAttribute(page, 'id', id && [`${cssClass}_`, ...id])
  page.write(` class="${cssClass}">`)
  writeInside()
  page.write(`</${element}>\n`)
}

function writeGroup(page: Page, field: Field, writeInside: () => void): void {
  const writeMessage = (message: Parts): void => {
    page.write('<div')
    writeAttribute(page, 'errorFor', field.id)
    writer(page)` class="errorMessage">${message}</div>\n`
  }
  const writeErrors = (): void =>
    when(page, hasErrors(field), () =>
      writeBox(page, 'div', 'wwerr', field.id, () => forEachError(page, field, writeMessage)),
    )
  writeBox(page, 'div', 'wwgrp', field.id, () => {
    if (!field.errorsBelow) writeErrors()
    writeInside()
    if (field.errorsBelow) writeErrors()
  })
}
