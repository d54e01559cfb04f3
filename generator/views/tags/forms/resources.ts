import { code, runtime } from '../../../../templates/code.js'
import type { Page } from '../../page.js'
import type { Tag } from '../tag.js'
import { controlTag } from './control.js'
import { writeEither } from './parts.js'

/** What lets a script or a style pass the `csp` interceptor's policy. */
export function writeNonce(page: Page): void {
  page.write(code`${runtime('nonceAttribute')}(context)`)
}

const switches = ['async', 'defer', 'nomodule']

export const script: Tag = controlTag(switches, (control, page) => {
  page.write('<script')
  control.copy('id')
  for (const name of switches) writeEither(page, control.flag(name), ` ${name}`)
  control.writeOthers()
  writeNonce(page)
  page.write('>')
  page.render(control.use.node.children)
  page.write('</script>')
})

export const link: Tag = controlTag([], (control, page) => {
  page.write('<link')
  control.copy('id')
  writeEither(page, control.isDisabled, ' disabled')
  control.writeOthers()
  writeNonce(page)
  page.write('/>')
})

/** The theme's styles are a few lines, so they go in the page and there is no file to serve. */
export const head: Tag = controlTag(['calendarcss', 'debug'], ({ theme }, page) => {
  if (!theme.styles) return
  page.write('<style')
  writeNonce(page)
  page.write(`>${theme.styles}</style>`)
})

export const div: Tag = controlTag([], (control, page) => {
  page.write('<div')
  control.copy('id', 'name')
  control.writeStyling()
  control.writeOthers()
  page.write('>')
  page.render(control.use.node.children)
  page.write('</div>')
})
