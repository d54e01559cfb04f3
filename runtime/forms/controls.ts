import { escapeHtml } from '../html/markup.js'

export function idFrom(name: string): string {
  return name.replace(/\W/g, '_')
}

/** A browser drops a line break that comes straight after `<textarea>`, so one that is meant needs another. */
export function textareaContent(text: string): string {
  const first = text.charCodeAt(0)
  return first === 10 || first === 13 ? `\n${escapeHtml(text)}` : escapeHtml(text)
}

/** An option's key or label, where the build cannot tell whether its list is a map. */
export function choicePart(list: unknown, item: unknown, part: 'key' | 'value'): unknown {
  if (typeof list !== 'object' || list === null || (Symbol.iterator in list && !(list instanceof Map))) return item
  if (typeof item !== 'object' || item === null || !('key' in item && 'value' in item)) return item
  return part === 'key' ? item.key : item.value
}
