import { plainParam } from '../standard/navigation.js'
import type { Tag } from '../tag.js'
import { catchTag, chooseTag, ifTag, otherwiseTag, whenTag } from './conditions.js'
import { forEachTag, forTokensTag } from './loops.js'
import { importTag, redirectTag, urlTag } from './urls.js'
import { outTag, removeTag, setTag } from './variables.js'

export const coreTags = (): Readonly<Record<string, Tag>> => ({
  catch: catchTag,
  choose: chooseTag,
  forEach: forEachTag,
  forTokens: forTokensTag,
  if: ifTag,
  import: importTag,
  otherwise: otherwiseTag,
  out: outTag,
  param: plainParam,
  redirect: redirectTag,
  remove: removeTag,
  set: setTag,
  url: urlTag,
  when: whenTag,
})
