import { type Code, code, runtime } from '../../templates/code.js'
import type { TypeFact } from '../classes/facts.js'
import { typeOf } from '../classes/types.js'
import type { Value } from '../expressions/scope.js'

export const markupType: TypeFact = typeOf({ kind: 'markup' }, runtime('Markup'))

/** A string that is escaped already, as a value that remembers it. */
export const asMarkup = (text: Code): Value => ({ code: code`new ${runtime('Markup')}(${text})`, type: markupType })

const entities: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
}

/** What the runtime's `escapeHtml` does, for text that the build knows. */
export const escapeConstant = (text: string): string => text.replace(/["&'<>]/g, (found) => entities[found] ?? found)
