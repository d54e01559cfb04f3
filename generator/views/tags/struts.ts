import { elseIfTag, elseTag, ifTag } from './control/if.js'
import { iteratorTag } from './control/iterator.js'
import { appendTag, generatorTag, mergeTag, sortTag, subsetTag } from './control/lists.js'
import { actionTag } from './data/action.js'
import { anchorTag } from './data/anchor.js'
import { beanTag } from './data/bean.js'
import { compressTag } from './data/compress.js'
import { debugTag } from './data/debug.js'
import { dateTag, numberTag } from './data/formats.js'
import { includeTag } from './data/include.js'
import { propertyTag } from './data/property.js'
import { i18nTag, textTag } from './data/text.js'
import { urlTag } from './data/url.js'
import { paramTag, pushTag, setTag } from './data/variables.js'
import { formTags } from './forms/index.js'
import type { Tag } from './tag.js'

/** Struts' tags, which are also WebWork's. A function, because tags that include views lead back to this list. */
export const strutsTags = (): Readonly<Record<string, Tag>> => ({
  ...formTags,
  a: anchorTag,
  action: actionTag,
  append: appendTag,
  bean: beanTag,
  compress: compressTag,
  date: dateTag,
  debug: debugTag,
  else: elseTag,
  elseif: elseIfTag,
  generator: generatorTag,
  i18n: i18nTag,
  if: ifTag,
  include: includeTag,
  iterator: iteratorTag,
  merge: mergeTag,
  number: numberTag,
  param: paramTag,
  property: propertyTag,
  push: pushTag,
  set: setTag,
  sort: sortTag,
  subset: subsetTag,
  text: textTag,
  url: urlTag,
})
