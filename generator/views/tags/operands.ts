import { type Code, code, literal } from '../../../templates/code.js'
import { intType } from '../../classes/types.js'
import { coerce } from '../../expressions/index.js'
import { asMarkup } from '../../expressions/markup.js'
import type { Value } from '../../expressions/scope.js'
import { absent, asString, isSurely } from '../../expressions/values.js'
import type { Page } from '../page.js'
import type { TagUse, Text } from './tag.js'

export const topOfStack = (page: Page): Value => page.scope.stack[0] ?? absent

export function trim({ code: text, constant }: Pick<Text, 'code' | 'constant'>): Code {
  return constant === undefined ? code`${text}.trim()` : literal(constant.trim())
}

/** A tag's body as a value, without the white space around it. */
export function bodyValue(use: TagUse, page: Page): Value {
  const body = page.capture(() => page.render(use.node.children))
  const isPlain = body.constant !== undefined && !/["&'<>]/.test(body.constant)
  return isPlain ? asString(trim(body)) : asMarkup(trim(body))
}

/** An attribute as a whole number. */
export function wholeNumber(use: TagUse, name: string, page: Page): Code | undefined {
  const written = use.source(name)?.text.trim() ?? ''
  if (/^-?\d{1,9}$/.test(written)) return literal(Number(written))
  const value = use.value(name)
  return value && (isSurely(value, 'number') ? value.code : coerce(value, intType, page.scope))
}
