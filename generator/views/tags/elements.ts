import type { Page } from '../page.js'
import type { TagUse } from './tag.js'

/** The attributes of Struts' UI tags that choose a template or a label, and so are no attributes of the element. */
export const themeAttributes: readonly string[] = [
  ...['theme', 'template', 'templateDir', 'openTemplate', 'label', 'labelposition', 'labelPosition', 'labelSeparator'],
  ...['required', 'requiredLabel', 'key', 'tooltip', 'tooltipConfig', 'cssErrorClass', 'cssErrorStyle'],
]

const htmlNames: Readonly<Record<string, string>> = { cssClass: 'class', cssStyle: 'style' }

/** Writes those of these attributes that the tag has. What they compute is escaped as it would be in plain HTML. */
export function writeAttributes(use: TagUse, page: Page, names: readonly string[]): void {
  for (const name of names) {
    const parts = use.parts(name)
    if (!parts) continue
    page.write(` ${Object.hasOwn(htmlNames, name) ? htmlNames[name] : name}="`)
    for (const part of parts) {
      if (typeof part === 'string') page.write(part.replaceAll('"', '&quot;'))
      else page.print(part)
    }
    page.write('"')
  }
}
