import { escapeHtml, Markup } from './markup.js'
import { endsInString } from './scanner.js'

/** Turns a value into markup for one kind of place. */
export type Printer = (value: unknown) => string

export function printableText(value: unknown): string {
  if (typeof value === 'string') return value
  if (value instanceof Promise) throw new TypeError('An html template was given a promise. Await it first.')
  if (typeof value === 'function') throw new TypeError('An html template was given a function. Call it first.')
  return value === null || value === undefined ? '' : String(value)
}

export function printContent(value: unknown): string {
  if (typeof value === 'string') return escapeHtml(value)
  if (typeof value === 'number') return `${value}`
  if (value instanceof Markup) return value.toString()
  if (typeof value !== 'object' || value === null || !(Symbol.iterator in value)) {
    return value === false ? '' : escapeHtml(printableText(value))
  }
  let text = ''
  for (const item of value as Iterable<unknown>) text += printContent(item)
  return text
}

export function printComment(value: unknown): string {
  return escapeHtml(printableText(value)).replaceAll('-', '&#45;')
}

/** Colours, lengths and names pass. Nothing can end the declaration or open a `url(`. */
export function printStyle(value: unknown): string {
  return printableText(value).replace(/[^\w #%,.\u0080-\uffff-]/g, (character) => `\\${hex(character)} `)
}

/** Inside a string literal a value is a part of that string. Anywhere else it is a literal of its own, as in JSON. */
export function printerForScript(scriptSoFar: string): Printer {
  return endsInString(scriptSoFar) ? printInString : printLiteral
}

/** No punctuation is left, so the text stays inert even where a regular expression has misled `endsInString`. */
function printInString(value: unknown): string {
  return printableText(value).replace(/[^\w ]/g, (character) => `\\u${hex(character).padStart(4, '0')}`)
}

function printLiteral(value: unknown): string {
  const json = typeof value === 'bigint' ? `${value}` : (JSON.stringify(value) ?? 'null')
  return json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"/g, (literal) => `"${printInString(JSON.parse(literal))}"`)
}

const hex = (character: string): string => character.charCodeAt(0).toString(16)
