import { code, runtime } from '../../../../templates/code.js'
import type { Tag } from '../tag.js'

export const compressTag: Tag = {
  attributes: ['force', 'singleLine'],
  compile(use, page) {
    page.write(code`${runtime('withoutSpaceBetweenTags')}(${page.capture(() => page.render(use.node.children)).code})`)
  },
}
