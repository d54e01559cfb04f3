import { elseIfTag, elseTag, ifTag } from './control/if.js'
import { iteratorTag } from './control/iterator.js'
import { appendTag, generatorTag, mergeTag, sortTag, subsetTag } from './control/lists.js'
import { actionTag } from './data/action.js'
import { anchorTag } from './data/anchor.js'
import { beanTag } from './data/bean.js'
import { debugTag } from './data/debug.js'
import { includeTag } from './data/include.js'
import { propertyTag } from './data/property.js'
import { urlTag } from './data/url.js'
import { paramTag, pushTag, setTag } from './data/variables.js'
import type { Tag } from './tag.js'

/** Struts' tags, which are also WebWork's. A function, because tags that include views lead back to this list. */
export const strutsTags = (): Readonly<Record<string, Tag>> => ({
  a: anchorTag,
  action: actionTag,
  append: appendTag,
  bean: beanTag,
  debug: debugTag,
  else: elseTag,
  elseif: elseIfTag,
  generator: generatorTag,
  if: ifTag,
  include: includeTag,
  iterator: iteratorTag,
  merge: mergeTag,
  param: paramTag,
  property: propertyTag,
  push: pushTag,
  set: setTag,
  sort: sortTag,
  subset: subsetTag,
  url: urlTag,
})
