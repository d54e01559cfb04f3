import { type Code, code, runtime, runtimeType } from '../../templates/code.js'
import type { TypeFact } from '../classes/facts.js'
import { typeOf } from '../classes/types.js'
import { unbracketed } from './brackets.js'
import type { Value } from './scope.js'

export const markupType: TypeFact = typeOf({ kind: 'markup' }, runtime('Markup'))

/** A string that is escaped already, as a value that remembers it. */
export const asMarkup = (text: Code, type = markupType): Value => ({
  code: code`new ${runtime('Markup')}(${unbracketed(text)})`,
  type,
})

// What a view has encoded by itself says so in its type, which follows it through variables and includes.
export const urlEncodedText: TypeFact = typeOf({ kind: 'string' }, code`${runtimeType('UrlEncoded')}<string>`)
export const urlEncodedMarkup: TypeFact = typeOf(
  { kind: 'markup' },
  code`${runtimeType('UrlEncoded')}<${runtime('Markup')}>`,
)
export const scriptEscapedMarkup: TypeFact = typeOf(
  { kind: 'markup' },
  code`${runtimeType('ScriptEscaped')}<${runtime('Markup')}>`,
)

export const isUrlEncoded = ({ spelling }: TypeFact): boolean =>
  spelling === urlEncodedText.spelling || spelling === urlEncodedMarkup.spelling

export const isScriptEscaped = ({ spelling }: TypeFact): boolean => spelling === scriptEscapedMarkup.spelling
