import { code, runtime } from '../../../../templates/code.js'
import type { Tag } from '../tag.js'

export const compressTag: Tag = {
  attributes: ['force', 'singleLine'],
  compile(use, page) {
    page.rewrite(
      () => page.render(use.node.children),
      (markup) => code`${runtime('withoutSpaceBetweenTags')}(${markup})`,
    )
  },
}
