import { type Code, code, runtime } from '../../../templates/code.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import type { Value } from '../../expressions/scope.js'
import { compileMessage } from '../../messages/index.js'
import { asMarkup } from '../markup.js'
import type { Page } from '../page.js'
import type { Parameter, Text } from './tag.js'
import { asString } from './values.js'

/** As the message compiler takes a key or a pattern: with its place if it is constant. */
export const locatedOrValue = ({ constant, code, position }: Text): Located | Value =>
  constant === undefined ? asString(code) : { text: constant, position }

export interface Message {
  readonly key: Text
  readonly parameters: readonly Parameter[]
  readonly bundle?: Code | undefined
  /** The bundle's text is markup, and so what goes into it is escaped. */
  readonly isMarkup: boolean
}

/** Code that gives the message or `undefined`; nothing if no bundle has the key. */
export function lookUp({ key, parameters, bundle, isMarkup }: Message, page: Page): Code | undefined {
  const args = parameters.map(({ value, isRepeated }): Value => {
    const given = isRepeated && value.type.kind === 'array' ? firstOf(value.code, value.type.element) : value
    const isElsewhere = isMarkup && page.landing.place !== 'text' && given.type.kind === 'string'
    return isElsewhere ? asMarkup(page.escape(given, { escaper: 'escapeHtml' })) : given
  })
  return compileMessage(locatedOrValue(key), page.scope, { args, bundle, markup: isMarkup })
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
