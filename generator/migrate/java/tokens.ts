import type { TypeName } from './model.js'

const token =
  /\/\/[^\n\r]*|\/\*[\s\S]*?(?:\*\/|$)|"""[\s\S]*?(?:"""|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|[\p{L}_$][\p{L}\p{N}_$]*|\.?\d(?:[eE][+-]|[\w.])*|\S/gu

const isComment = (text: string): boolean => text.startsWith('//') || text.startsWith('/*')

/** The words, literals and signs of some Java, without its comments. */
export function tokensOf(source: string): string[] {
  return (source.match(token) ?? []).filter((text) => !isComment(text))
}

/** One spelling of some Java, whatever its layout: `this.a=b;` and `return a;`. */
export function compact(source: string): string {
  const isWord = (character: string | undefined): boolean => /[\p{L}\p{N}_$]/u.test(character ?? '')
  return tokensOf(source)
    .map((text, index, all) => (isWord(all[index - 1]?.at(-1)) && isWord(text[0]) ? ` ${text}` : text))
    .join('')
}

/** The parts between the separators that no bracket or literal encloses. */
export function splitAt(source: string, separator: string): string[] {
  const parts: string[] = []
  let depth = 0
  let start = 0
  for (const { 0: text, index } of source.matchAll(token)) {
    if ('({['.includes(text)) depth++
    else if (')}]'.includes(text)) depth--
    else if (text === separator && depth === 0) {
      parts.push(source.slice(start, index))
      start = index + 1
    }
  }
  return [...parts, source.slice(start)].filter((part) => part.trim() !== '')
}

/**
 * The file with spaces in place of what is inside its methods, so every offset stays. Bodies are most of a file and
 * most of the parser's time, and old ones use words such as `enum` that its grammar refuses.
 */
export function withoutBodies(source: string): string {
  let result = ''
  let depth = 0
  let previous = ''
  let heading: string[] = []
  for (const { 0: text, index } of source.matchAll(token)) {
    if (isComment(text)) continue
    if (depth > 0) {
      depth += Number(text === '{') - Number(text === '}')
      if (depth === 0) result = result.padEnd(index)
    } else if (text === '{' && opensBody(previous, heading)) {
      result += source.slice(result.length, index + 1)
      depth = 1
    }
    if ('{};'.includes(text)) heading = []
    else heading.push(text)
    previous = text
  }
  return result + source.slice(result.length)
}

function opensBody(previous: string, heading: readonly string[]): boolean {
  const isRecord = heading.some((text, index) => text === 'record' && /^[(<]$/.test(heading[index + 2] ?? ''))
  return !isRecord && (previous === ')' || previous === 'static' || heading.includes('throws'))
}

/** `Map<String, ? extends List<int[]>>` as a tree. A wildcard counts as its bound. */
export function readType(source: string): TypeName {
  const tokens = tokensOf(source.replace(/@[\w.]+(?:\([^)]*\))?/g, '')).reverse()
  const take = (text: string): boolean => tokens.at(-1) === text && tokens.pop() !== undefined
  const read = (): TypeName => {
    if (take('?')) return take('extends') || take('super') ? read() : { name: 'Object', arguments: [] }
    const names: string[] = []
    const given: TypeName[] = []
    do {
      names.push(tokens.pop() ?? '')
      given.length = 0
      if (take('<')) while (tokens.length > 0 && !take('>')) if (!take(',')) given.push(read())
    } while (take('.'))
    let type: TypeName = { name: names.join('.'), arguments: given }
    while (take('[') && take(']')) type = { name: '[]', arguments: [type] }
    return type
  }
  return read()
}
