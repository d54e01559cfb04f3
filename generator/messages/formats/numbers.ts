import { type Code, code, isCode, object, runtimeType } from '../../../templates/code.js'
import { stringType } from '../../classes/types.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import type { Scope, Value } from '../../expressions/scope.js'
import { runtimeCall } from '../../expressions/values.js'
import { useLocale } from '../usage.js'
import { numberPatterns } from './number-pattern.js'
import { patternFor } from './patterns.js'

type Setting<T> = T | Code | undefined

export interface NumberOptions {
  /** As `DecimalFormat` takes it. It outranks the `type`, and the other settings outrank it. */
  readonly pattern?: Located | Value | undefined
  /** `number`, `integer`, `percent` or `currency`. */
  readonly type?: Setting<string>
  readonly currency?: Setting<string>
  readonly currencySymbol?: Setting<string>
  readonly groupingUsed?: Setting<boolean>
  readonly minimumIntegerDigits?: Setting<number>
  readonly maximumIntegerDigits?: Setting<number>
  readonly minimumFractionDigits?: Setting<number>
  readonly maximumFractionDigits?: Setting<number>
  /** Java's name for it, such as `half-up`. */
  readonly roundingMode?: Setting<string>
  /** In place of the request's. */
  readonly locale?: Code | undefined
}

/** A string, empty for null. */
export function formatNumber(value: Value, { build }: Pick<Scope, 'build'>, options: NumberOptions = {}): Code {
  if (!options.locale) useLocale(build)
  const { pattern: source, locale = code`context.locale`, type, ...settings } = options
  const pattern = patternFor(numberPatterns, source, build)
  const own = object({ type: pattern ? undefined : type, ...settings })
  const isBare = pattern && !pattern.isComputed && Object.values(settings).every((setting) => setting === undefined)
  const combined = pattern ? code`{ ...${pattern.code}, ...${own} }` : own
  const varies = pattern?.isComputed || [type, ...Object.values(settings)].some(isCode)
  const placement = { file: 'formats.ts', name: 'numberStyle' }
  const style = isBare
    ? pattern.code
    : varies
      ? combined
      : build.declare.constant(placement, combined, runtimeType('NumberStyle'))
  return runtimeCall('formatNumber', stringType, value, locale, style).code
}
