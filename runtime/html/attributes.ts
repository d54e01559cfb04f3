import { percentEncode } from '../http/response.js'
import { escapeHtml, Markup, unescapeHtml } from './markup.js'
import { type Printer, printableText, printerForScript, printStyle } from './printers.js'

/** An element's attributes. `true` gives the bare name; `false`, `null` and `undefined` leave the attribute out. */
export type Attributes = Readonly<Record<string, string | number | bigint | boolean | null | undefined>>

const urlAttribute = /^(?:action|background|cite|data|formaction|href|manifest|ping|poster|src|xlink:href)$/
const plainName = /^[a-z_:@][\w:.@-]*$/i
/** Their value is the word `true` or `false`, not their presence. */
const enumeratedAttribute = /^(?:aria-|(?:contenteditable|draggable|spellcheck|value)$)/

/** Markup is escaped already, but its own tags and quotes must not end the attribute. */
const plainTextOf = (value: unknown): string =>
  value instanceof Markup ? unescapeHtml(`${value}`) : printableText(value)

const printText: Printer = (value) => escapeHtml(plainTextOf(value))

const printUrlPart: Printer = (value) =>
  Number.isSafeInteger(value) ? `${value}` : plainTextOf(value).replace(/[^\w.~-]+/g, percentEncode)

/** For a value in the attribute `name`, between the constant texts `before` and `after`. */
export function printerForAttribute(name: string, before: string, after: string): Printer {
  const isUrl = urlAttribute.test(name)
  if (name.startsWith('on') || (isUrl && /^\s*javascript:/i.test(before))) {
    const print = printerForScript(unescapeHtml(before))
    return (value) => escapeHtml(print(value))
  }
  if (name === 'style') return printStyle
  if (name === 'srcdoc') return (value) => escapeHtml(value instanceof Markup ? `${value}` : printText(value))
  if (!isUrl) return printText
  if (before.trim()) return printUrlPart
  const restOfScheme = /^[\w+.-]*:/.exec(after)?.[0] ?? ''
  return (value) => {
    const url = plainTextOf(value)
    return isHarmless(url + restOfScheme) ? escapeHtml(url) : 'about:invalid#blocked'
  }
}

function isHarmless(url: string): boolean {
  if (url.startsWith('/')) return true
  // A browser ignores white space and control characters in a scheme.
  const compact = url.replace(/[\p{Cc} ]/gu, '')
  return (
    !/^[a-z][a-z\d+.-]*:/i.test(compact) || /^(?:https?:|mailto:|tel:|sms:|ftp:|data:image\/(?!svg))/i.test(compact)
  )
}

/** For a value that stands in a tag, between attributes: an object of them, or the name of one. */
export function printAttributes(value: unknown): string {
  if (!value) return ''
  if (typeof value === 'string') return checkedName(value)
  if (typeof value === 'object' && !(value instanceof Markup)) return attributesText(value as Attributes).slice(1)
  throw new TypeError('In a tag, an html template takes an object of attributes, or the name of one.')
}

/** Each attribute with a space before it. */
export function attributesText(attributes: Attributes): string {
  let text = ''
  for (const [name, value] of Object.entries(attributes)) {
    if (value === null || value === undefined) continue
    const lowerCase = name.toLowerCase()
    if (typeof value === 'boolean' && !enumeratedAttribute.test(lowerCase)) text += value ? ` ${checkedName(name)}` : ''
    else text += ` ${checkedName(name)}="${printerForAttribute(lowerCase, '', '')(value)}"`
  }
  return text
}

function checkedName(name: string): string {
  if (plainName.test(name)) return name
  throw new TypeError(`${JSON.stringify(name)} is not the name of an attribute.`)
}
