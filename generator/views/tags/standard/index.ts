import { misplacedTag } from '../../../diagnostics/catalogue/views.js'
import type { Tag } from '../tag.js'
import { getPropertyAction, setPropertyAction, useBeanAction } from './beans.js'
import { fragmentTags } from './fragments.js'
import { forwardAction, includeAction, plainParam } from './navigation.js'

const transparent: Tag = { attributes: [], isOpen: true, compile: (use, page) => page.render(use.node.children) }

/** The tag around it takes it over. */
const named: Tag = {
  attributes: ['name', 'trim'],
  compile: (use, page) =>
    page.fail(misplacedTag(use.position, use.node.name, 'in the use of a tag file, or leave only text and EL in it')),
}

/** The `jsp:` tags. */
export const standardActions = (): Readonly<Record<string, Tag>> => ({
  ...fragmentTags,
  attribute: named,
  body: transparent,
  forward: forwardAction,
  getProperty: getPropertyAction,
  include: includeAction,
  output: transparent,
  param: plainParam,
  root: transparent,
  setProperty: setPropertyAction,
  text: transparent,
  useBean: useBeanAction,
})
