import { array, code, runtime } from '../../../../templates/code.js'
import type { Tag } from '../tag.js'

/** Shows the value stack under `gusset dev`, and nothing in a build. */
export const debugTag: Tag = {
  attributes: [],
  isOpen: true,
  compile(_, page) {
    if (page.build.isDev)
      page.write(code`${runtime('describeStack')}(${array(page.scope.stack.map((value) => value.code))})`)
  },
}
