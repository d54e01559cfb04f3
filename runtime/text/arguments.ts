import { numberOf, textOf } from '../expressions/conversions.js'
import { Markup } from '../html/markup.js'
import { styledDate } from './dates.js'
import type { MessageCall } from './definition.js'
import { displayText } from './display.js'
import { formatNumber, type NumberStyle } from './numbers.js'

const grouped: NumberStyle = {}

function escaped({ escapes }: MessageCall, value: unknown, text: string): string {
  if (!escapes) return text
  return value instanceof Markup ? (escapes.markup?.(text) ?? text) : escapes.text(text)
}

/** `{0}` */
export function messageArgument(call: MessageCall, index: number): string {
  const { context, args } = call
  if (index >= args.length) return `{${index}}`
  const value = args[index]
  if (typeof value === 'number' || typeof value === 'bigint') return formatNumber(value, context.locale, grouped)
  if (value instanceof Date) return styledDate(value, context.locale, 'short', 'short')
  return escaped(call, value, textOf(value ?? 'null'))
}

/** `{0,number}` or `{0,date}`. An argument that the format cannot take is printed as it is. */
export function formattedArgument(call: MessageCall, index: number, format: (value: unknown) => string): string {
  return format(call.args[index]) || messageArgument(call, index)
}

/** What a `{0,choice,...}` tests. */
export const choiceArgument = ({ args }: MessageCall, index: number): number => numberOf(args[index])

/** `${name}` */
export const messageValue = (call: MessageCall, value: unknown): string =>
  escaped(call, value, displayText(call.context, value))
