import { type Code, code, object, runtime } from '../../../templates/code.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import type { Value } from '../../expressions/scope.js'
import { asString } from '../../expressions/values.js'
import { compileMessage } from '../../messages/index.js'
import type { Page } from '../page.js'
import { escaped, escapersFor, markupEscapersFor } from '../render/escaping.js'
import { inText, type Landing } from '../render/landing.js'
import type { Parameter, TagUse, Text } from './tag.js'

/** As the message compiler takes a key or a pattern: with its place if it is constant. */
export const locatedOrValue = ({ constant, code, position }: Text): Located | Value =>
  constant === undefined ? asString(code) : { text: constant, position }

export interface Message {
  readonly key: Text
  readonly parameters: readonly Parameter[]
  readonly bundle?: Code | undefined
  /** Where it goes as markup, which what is put into it is escaped for. Without one it is plain text. */
  readonly landing: Landing | undefined
}

/** A message that the tag keeps in a variable may be printed anywhere, and is guarded there like any other markup. */
export const landingOf = (use: TagUse, page: Page): Landing => (use.has('var') ? inText : page.landing)

/** Code that gives the message or `undefined`; nothing if no bundle has the key. */
export function lookUp({ key, parameters, bundle, landing }: Message, page: Page): Code | undefined {
  const args = parameters.map(({ value, isRepeated }) =>
    isRepeated && value.type.kind === 'array' ? firstOf(value.code, value.type.element) : value,
  )
  return compileMessage(locatedOrValue(key), page.scope, { args, bundle, escapes: landing && escapesFor(landing) })
}

function escapesFor(landing: Landing): Code {
  const inTurn = ([first, ...others]: readonly string[]): Code | undefined => {
    if (first === undefined) return undefined
    return others.length === 0 ? runtime(first) : code`(text) => ${escaped(code`text`, [first, ...others])}`
  }
  return object({
    text: inTurn(escapersFor(landing, { escaper: 'escapeHtml' })),
    markup: inTurn(markupEscapersFor(landing)),
  })
}

const firstOf = (values: Code, type: Value['type']): Value => ({
  code: code`${values}.at(0)`,
  type: { ...type, allowsUndefined: true },
})

/** While `write` runs, the bundle is searched ahead of all others. */
export function withBundle(bundle: Code | undefined, page: Page, write: () => void): void {
  const outer = page.local('texts')
  if (bundle) page.statement(code`const ${outer} = ${runtime('pushBundle')}(context, ${bundle})`)
  write()
  if (bundle) page.statement(code`context.texts = ${outer}`)
}
