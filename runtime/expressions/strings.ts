import { escapeJstl, Markup } from '../html/markup.js'
import { isNull, textOf } from './conversions.js'

/** A string stands for itself: only a literal of the application's is compiled as a regular expression. */
type Pattern = RegExp | string

export const isWhitespace = (text: string): boolean => text.trim() === ''

export const equalsIgnoringCase = (text: string, other: unknown): boolean =>
  !isNull(other) && text.toLowerCase() === textOf(other).toLowerCase()

export function replaceText(text: string, part: string, replacement: string): string {
  return part === '' ? text : text.replaceAll(part, () => replacement)
}

export function matchesPattern(text: string, pattern: Pattern): boolean {
  return typeof pattern === 'string' ? text === pattern : pattern.test(text)
}

/** From Java's `$0` and `\$` to JavaScript's `$&` and `$$`. */
export function fromJavaReplacement(java: string): string {
  return java.replace(/\\(.)|\$(?![1-9])(0?)/gs, (_, escaped, zero) =>
    zero ? '$&' : (escaped ?? '$').replace('$', '$$$$'),
  )
}

export const replacePattern = (text: string, pattern: Pattern, replacement: string): string =>
  text.replaceAll(pattern, fromJavaReplacement(replacement))

export const replaceFirstMatch = (text: string, pattern: Pattern, replacement: string): string =>
  text.replace(pattern, fromJavaReplacement(replacement))

/** As in Java: groups are not kept, the last part takes the rest, and without a limit empty parts at the end go. */
export function splitByPattern(text: string, pattern: Pattern, limit = 0): readonly string[] {
  const parts: string[] = []
  let start = 0
  for (const [index, length] of occurrences(text, pattern)) {
    if (parts.length === limit - 1) break
    if (index + length === 0) continue
    parts.push(text.slice(start, index))
    start = index + length
  }
  if (parts.length === 0) return [text]
  parts.push(text.slice(start))
  while (limit === 0 && parts.at(-1) === '') parts.pop()
  return parts
}

function* occurrences(text: string, pattern: Pattern): Iterable<readonly [index: number, length: number]> {
  if (typeof pattern !== 'string') {
    for (const match of text.matchAll(pattern)) yield [match.index, match[0].length]
  } else if (pattern !== '') {
    for (let at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + pattern.length))
      yield [at, pattern.length]
  }
}

/** As Java's `StringTokenizer`: each character of `delimiters` separates, and nothing empty is left. */
export function splitAtAny(text: string, delimiters: string): string[] {
  let tokens = [text]
  for (const delimiter of delimiters) tokens = tokens.flatMap((token) => token.split(delimiter))
  return tokens.filter(Boolean)
}

/** `fn:split`: each character of `delimiters` is one, and no part is empty. */
export function splitAtDelimiters(text: string, delimiters: string): readonly string[] {
  return text === '' ? [''] : splitAtAny(text, delimiters)
}

export function clampedSubstring(text: string, begin: number, end: number): string {
  return text.slice(Math.max(0, begin), end < 0 ? undefined : end)
}

export function substringAfter(text: string, part: string): string {
  const index = text.indexOf(part)
  return index < 0 ? '' : text.slice(index + part.length)
}

export const substringBefore = (text: string, part: string): string => text.slice(0, Math.max(0, text.indexOf(part)))

export const escapedMarkup = (text: string): Markup => new Markup(escapeJstl(text))

export const formEncoded = (text: string): string => new URLSearchParams([['', text]]).toString().slice(1)
