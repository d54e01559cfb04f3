import { type Located, positionAt } from '../diagnostics/diagnostic.js'
import { escapeRegExp } from '../shared/strings.js'

/** The items of a list, trimmed, each with its own place. `item` matches one of them. */
export function splitList(list: Located | undefined, item = /[^,]+/g): Located[] {
  if (!list) return []
  let last = { offset: 0, position: list.position }
  return [...list.text.matchAll(item)].flatMap(({ 0: text, index }) => {
    const offset = index + text.length - text.trimStart().length
    const skipped = list.text.slice(last.offset, offset)
    last = { offset, position: positionAt({ text: skipped, position: last.position }, skipped.length) }
    return text.trim() === '' ? [] : [{ text: text.trim(), position: last.position }]
  })
}

const patternItem = /(?!\s)(?:\\.|\{\d+,\d*\}|\[(?:\\.|[^\]\\])*\]|[^,])+/gs

/** The same for a list of patterns, in which a comma inside `{1,5}` or `[a,b]` separates nothing. */
export const splitPatterns = (list: Located | undefined): Located[] => splitList(list, patternItem)

export function trimmed({ text, position }: Located): Located {
  return { text: text.trim(), position }
}

/** `*` stands for any text without a slash, and `**` for any text. */
export function globPattern(glob: string): RegExp {
  const parts = glob.split(/(\*\*\/|\*+)/).map((part) => {
    if (part === '**/') return '(?:.*/)?'
    if (part.startsWith('*')) return part === '*' ? '[^/]*' : '.*'
    return escapeRegExp(part)
  })
  return new RegExp(`^${parts.join('')}$`)
}
