import { type Code, code, runtime } from '../../../templates/code.js'
import { fingerprint } from '../../../templates/fingerprint.js'
import type { TypeFact } from '../../classes/facts.js'
import { unbracketed } from '../../expressions/brackets.js'
import { isScriptEscaped, isUrlEncoded } from '../../expressions/markup.js'
import type { Scope, Value } from '../../expressions/scope.js'
import type { Landing, ValueLanding } from './landing.js'

/** How one construct prints. Without one, a value prints as it does in EL. */
export interface Manner {
  /** The value as a string. */
  readonly text?: (value: Value, scope: Scope) => Code
  /** The runtime's function that escapes HTML as this construct always has. It does so in scripts too. */
  readonly escaper?: 'escapeHtml' | 'escapeJstl' | 'escapeXmlText'
}

const urlAttributes = new Set(['href', 'src', 'action', 'formaction', 'data', 'poster', 'background', 'xlink:href'])

/** The runtime's functions that keep text as text where it lands, in the order to apply them. */
export function escapersFor(landing: Landing, { escaper }: Manner): readonly string[] {
  const html = escaper ?? 'escapeHtml'
  const own = escaper ? [escaper] : []
  switch (landing.place) {
    case 'plain':
      return own
    case 'script':
      return [...own, 'escapeInScript']
    case 'style':
      return ['escapeInStyle']
    case 'tag':
      return ['escapeUnquoted']
    case 'value':
      return [...languageOf(landing), landing.quote ? html : 'escapeUnquoted']
    default:
      return [html]
  }
}

/** Markup is safe as HTML, but the text that went into it was not escaped for a script or a URL. */
export function markupEscapersFor(landing: Landing): readonly string[] {
  if (landing.place === 'script') return ['guardScript']
  if (landing.place !== 'value') return []
  const language = languageOf(landing)
  if (!landing.quote || language.includes('escapeInQuery')) return ['unescapeHtml', ...escapersFor(landing, {})]
  return language.map((escaper) => (escaper === 'escapeInScript' ? 'guardHandler' : escaper))
}

/** For a URL that a tag has built. In a `javascript:` URL the browser would undo its encoding. */
export const urlEscapersFor = (landing: Landing): readonly string[] =>
  markupEscapersFor(landing).filter((escaper) => escaper === 'escapePercent')

function languageOf({ element, attribute, value, mayBeEmpty }: ValueLanding): readonly string[] {
  if (attribute.startsWith('on')) return ['escapeInScript']
  if (attribute === 'srcdoc') return ['escapeHtml']
  if (!urlAttributes.has(attribute)) return []
  const scheme = mayBeEmpty && element !== 'img' ? ['withoutScriptScheme'] : []
  if (/^\s*javascript:/i.test(value)) return [...scheme, 'escapeInScript', 'escapePercent']
  return isInQueryValue(value) ? [...scheme, 'escapeInQuery'] : scheme
}

const isInQueryValue = (url: string): boolean =>
  url.includes('?') && /=[^&#]*$/.test(url.slice(url.lastIndexOf('?')).replace(/^.*[&#]/s, ''))

/** Without those that would repeat what the view has done to a value of this type. */
export function stillNeeded(escapers: readonly string[], type: TypeFact): readonly string[] {
  if (isUrlEncoded(type) && escapers.includes('escapeInQuery')) return []
  if (!isScriptEscaped(type)) return escapers
  return escapers.filter((escaper) => !['escapeInScript', 'guardScript', 'guardHandler'].includes(escaper))
}

export function escaped(text: Code, escapers: readonly string[]): Code {
  const isWord = text.parts.length === 1 && /^'[\w.-]*'$/.test(fingerprint(text))
  return isWord ? text : escapers.reduce((inner, escaper) => code`${runtime(escaper)}(${unbracketed(inner)})`, text)
}

export const mayBeMarkup = (type: TypeFact): boolean =>
  type.kind === 'unknown' || type.kind === 'markup' || (type.kind === 'union' && type.options.some(mayBeMarkup))
