import { code, runtime } from '../../../../templates/code.js'
import { themeAttributes, writeAttributes } from '../elements.js'
import { when } from '../flags.js'
import { trim } from '../operands.js'
import type { Tag } from '../tag.js'
import { urlAttributes, urlOf } from './url.js'

const styling = ['tabindex', 'cssClass', 'cssStyle', 'title']

export const anchorTag: Tag = {
  attributes: [...urlAttributes, ...themeAttributes, ...styling, 'id', 'href', 'disabled', 'escapeHtmlBody'],
  isOpen: true,
  compile(use, page) {
    const { markup, parameters } = use.body()
    page.write('<a')
    writeAttributes(use, page, ['id', 'href'])
    if (!use.has('href')) {
      page.write(' href="')
      page.write(urlOf(use, page, parameters))
      page.write('"')
    }
    when(page, use.flag('disabled', false), () => page.write(' disabled="disabled"'))
    writeAttributes(use, page, [...styling, ...use.others])
    page.write('>')
    if (use.flag('escapeHtmlBody', false) === true)
      page.writeGuarded(code`${runtime('escapeHtml')}(${runtime('unescapeHtml')}(${trim(markup)}))`)
    else page.writeGuarded(markup.constant?.trim() ?? trim(markup))
    page.write('</a>')
  },
}
