import { type Code, code, runtime } from '../../../templates/code.js'
import type { TypeFact } from '../../classes/facts.js'
import { unknownType } from '../../classes/types.js'
import { convertedText } from '../../expressions/converters.js'
import { bare, toText } from '../../expressions/index.js'
import type { Value } from '../../expressions/scope.js'
import type { Page } from '../page.js'
import { escaped, escapersFor, type Manner, markupEscapersFor, mayBeMarkup, stillNeeded } from './escaping.js'

/** Any value as text, escaped for where the page has got to, unless it is markup. */
export function escapedValue(page: Page, value: Value, manner: Manner = {}): Code {
  const { type } = value
  const textOf = (read: Value): Code => (manner.text ?? toText)(read, page.scope)
  const mayBeConverted = manner.text !== undefined && convertedText(value, page.build) !== undefined
  if (isHarmless(type) && !mayBeConverted) return textOf(value)
  const forMarkup = stillNeeded(markupEscapersFor(page.landing), type)
  const forText = stillNeeded(escapersFor(page.landing, manner), type)
  if (type.kind === 'markup') return escaped(textOf(value), forMarkup)
  if (!mayBeMarkup(type)) return escaped(textOf(value), forText)
  const isPlainHtml = !manner.text && forMarkup.length === 0 && forText.join() === 'escapeHtml'
  if (isPlainHtml) return code`${runtime('escapeUnlessMarkup')}(${bare(value)})`
  const held = page.hold('value', { ...value, type: unknownType })
  const text = textOf(held)
  return code`(${held.code} instanceof ${runtime('Markup')} ? ${escaped(text, forMarkup)} : ${escaped(text, forText)})`
}

/** Whether every value of the type prints as characters that mean nothing anywhere. */
const isHarmless = (type: TypeFact): boolean => ['number', 'bigint', 'boolean', 'nothing'].includes(type.kind)
