import { textOf } from '../expressions/conversions.js'
import { escapeHtml, Markup, unescapeHtml } from '../html/markup.js'
import { percentEncode } from '../http/response.js'

/** What a view has encoded by itself. Only the build tells these from other text. */
export type UrlEncoded<Text> = Text
export type ScriptEscaped<Text> = Text

const hex = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase()
const unicodeEscape = (character: string): string => `\\u${hex(character).padStart(4, '0')}`

/** For a value whose type the build does not know. */
export function escapeUnlessMarkup(value: unknown): string {
  return value instanceof Markup ? value.toString() : escapeHtml(textOf(value))
}

/**
 * For JavaScript and JSON. Inside a string of any kind the text keeps its value; outside one it cannot call, assign or
 * close anything.
 */
export function escapeInScript(text: string): string {
  return text.replace(/[\\"'`<>(){}=\p{Cc}\u2028\u2029]/gu, unicodeEscape)
}

export function escapeInStyle(text: string): string {
  return text.replace(/[\\"'<>{};@\p{Cc}]/gu, (character) => `\\${hex(character)} `)
}

/** For an attribute's value without quotes, and for the space between attributes. */
export function escapeUnquoted(text: string): string {
  return escapeHtml(text).replace(/[\t\n\f\r =`/]/g, (character) => `&#x${hex(character)};`)
}

/** For a value in a URL's query. What is not ASCII is left to the browser, which encodes it as it does the page's forms. */
export function escapeInQuery(text: string): string {
  return text.replace(/[^\w.*!~:/,@\u0080-\uffff-]+/g, percentEncode)
}

export function escapePercent(text: string): string {
  return text.replaceAll('%', '%25')
}

const scriptSchemes = ['javascript:', 'vbscript:', 'data:']

/**
 * For the start of a URL. The end of such a scheme counts too, since the value before this one may have begun it.
 * Browsers skip spaces and control characters when they read a scheme.
 */
export function withoutScriptScheme(url: string): string {
  const colon = url.indexOf(':')
  if (colon < 0) return url
  const scheme = url
    .slice(0, colon + 1)
    .replace(/[\p{Cc} ]/gu, '')
    .toLowerCase()
  return scriptSchemes.some((script) => script.endsWith(scheme)) ? 'about:invalid' : url
}

const shortEscapes: Readonly<Record<string, string>> = { '\b': 'b', '\t': 't', '\n': 'n', '\f': 'f', '\r': 'r' }

/** What Struts' `escapeJavaScript` does, and what a template literal needs besides. */
export function escapeJavaScript(text: string): string {
  return text.replace(/["'/\\]|[^ -\x7f]|<(?=!--)|`|\$(?=\{)/g, (character) => {
    if ('"\'/\\'.includes(character)) return `\\${character}`
    return character in shortEscapes ? `\\${shortEscapes[character]}` : unicodeEscape(character)
  })
}

/** Ahead of `escapeJavaScript`, which deals with them. */
export function escapeHtmlButApostrophes(text: string): string {
  return text.split("'").map(escapeHtml).join("'")
}

export function escapeCsv(text: string): string {
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

export function applyIf(isOn: boolean, change: (text: string) => string, text: string): string {
  return isOn ? change(text) : text
}

/** For markup in a script, whose quotes are entities already. What else could end a string or open a substitution. */
export function guardScript(markup: string): string {
  return markup.replace(/[\\`]|\$(?=\{)/g, unicodeEscape)
}

/** The same in an attribute, where the browser turns those entities back into quotes. */
export function guardHandler(markup: string): string {
  return guardScript(markup).replace(/&(?:quot|apos|#0?39|#034);/g, (entity) => unicodeEscape(unescapeHtml(entity)))
}
