import { percentEncode } from '../../http/response.js'
import { escapeInScript } from '../escapes.js'

export function capitalizeFirst(text: string): string {
  return text.replace(/\S/u, (letter) => letter.toUpperCase())
}

export function uncapitalizeFirst(text: string): string {
  return text.replace(/\S/u, (letter) => letter.toLowerCase())
}

export function capitalizeWords(text: string): string {
  return text.replace(/\S+/g, (word) => capitalizeFirst(word.toLowerCase()))
}

const before = (text: string, index: number): string => (index < 0 ? text : text.slice(0, index))

export const keepBefore = (text: string, mark: string): string => before(text, text.indexOf(mark))
export const keepBeforeLast = (text: string, mark: string): string => before(text, text.lastIndexOf(mark))

export function keepAfterLast(text: string, mark: string): string {
  const index = text.lastIndexOf(mark)
  return index < 0 ? '' : text.slice(index + mark.length)
}

export const removeBeginning = (text: string, start: string): string =>
  text.startsWith(start) ? text.slice(start.length) : text
export const removeEnding = (text: string, end: string): string =>
  text.endsWith(end) ? text.slice(0, text.length - end.length) : text
export const ensureStartsWith = (text: string, start: string): string => (text.startsWith(start) ? text : start + text)
export const ensureEndsWith = (text: string, end: string): string => (text.endsWith(end) ? text : text + end)

/** At most `length` characters with the terminator. It cuts between words if that keeps three quarters of them. */
export function truncateText(text: string, length: number, terminator = '[...]'): string {
  if (text.length <= length) return text
  const room = Math.max(0, length - terminator.length)
  const space = text.lastIndexOf(' ', room - 1)
  if (space > 0 && space + 1 + terminator.length >= length * 0.75)
    return `${text.slice(0, space).trimEnd()} ${terminator}`
  return text.slice(0, room).replace(/[\ud800-\udbff]$/, '') + terminator
}

export function encodeUrlText(text: string): string {
  return text.replace(/[^\w.!~*-]+/g, percentEncode)
}

/** With `&` escaped too, so that it also holds in an attribute, where a browser decodes entities first. */
export function escapeScriptString(text: string): string {
  return escapeInScript(text).replaceAll('&', '\\u0026')
}

export function compressWhiteSpace(text: string): string {
  return text.trim().replace(/\s+/g, (run) => (/[\r\n]/.test(run) ? '\n' : ' '))
}
