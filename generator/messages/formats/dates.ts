import { type Code, code, runtime } from '../../../templates/code.js'
import { stringType } from '../../classes/types.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import type { Scope, Value } from '../../expressions/scope.js'
import { runtimeCall } from '../../expressions/values.js'
import { hasKey } from '../keys.js'
import { useLocale } from '../usage.js'
import { datePatterns } from './date-pattern.js'
import { patternFor } from './patterns.js'

type Style = 'short' | 'medium' | 'long' | 'full'

export interface DateOptions {
  /** As `SimpleDateFormat` takes it. */
  readonly pattern?: Located | Value | undefined
  readonly dateStyle?: Style | undefined
  readonly timeStyle?: Style | undefined
  /** A string: `Europe/Berlin` or `GMT+8`. */
  readonly timeZone?: Code | undefined
  /** In place of the request's. */
  readonly locale?: Code | undefined
}

const defaultFormatKey = 'struts.date.format'

/** A string, empty for null. Given no pattern and no style, it follows the message `struts.date.format`. */
export function formatDate(value: Value, { build }: Pick<Scope, 'build'>, options: DateOptions = {}): Code {
  if (!options.locale) useLocale(build)
  const { locale = code`context.locale`, dateStyle, timeStyle } = options
  const zone = options.timeZone ? [options.timeZone] : []
  const styles = dateStyle || timeStyle ? [dateStyle, timeStyle] : ['medium', 'medium']
  const usesKey = !options.pattern && !dateStyle && !timeStyle && hasKey(build, defaultFormatKey)
  const fromKey = runtimeCall('textOrKey', stringType, code`context`, defaultFormatKey, code`[]`, '')
  const pattern = patternFor(datePatterns, usesKey ? fromKey : options.pattern, build)
  if (!pattern) return runtimeCall('styledDate', stringType, value, locale, ...styles, ...zone).code
  const chosen = pattern.isComputed ? code`${pattern.code} ?? ${runtime('mediumDateTime')}` : pattern.code
  return runtimeCall('patternedDate', stringType, value, locale, chosen, ...zone).code
}
