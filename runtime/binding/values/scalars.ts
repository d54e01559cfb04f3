import type { Input } from '../input.js'

/** Converts text that is trimmed and not blank. Gives nothing if it cannot. */
export type TextParser<T> = (text: string, input: Input) => T | undefined

export function takeValues(input: Input): readonly string[] | null | undefined {
  if (!input.take()) return undefined
  if (input.form === 'text' || input.form === 'json') return input.values
  return input.form === 'null' ? null : input.reject()
}

/** Exactly as typed. Repeated values are joined, as in Struts. */
export function readString(input: Input): string | null | undefined {
  const values = takeValues(input)
  return values && (values.length === 1 ? values[0] : values.join(', '))
}

/** The first value counts, so a checkbox can precede a hidden field that says `false`. */
export function readFirst<T>(input: Input, parse: TextParser<T>): T | null | undefined {
  const values = takeValues(input)
  if (!values) return values
  const text = values[0]?.trim()
  return text ? (parse(text, input) ?? input.reject()) : null
}

/** A repeated value is an error. */
export function readSingle<T>(input: Input, parse: TextParser<T>): T | null | undefined {
  if (input.values.length <= 1) return readFirst(input, parse)
  return input.take() ? input.reject() : undefined
}

export function toExactBoolean(text: string): boolean | undefined {
  if (/^(true|on|yes|1)$/i.test(text)) return true
  return /^(false|off|no|0)$/i.test(text) ? false : undefined
}

/** In a form, as in Struts, whatever is not true is false. */
export function toBoolean(text: string, input: Input): boolean | undefined {
  return toExactBoolean(text) ?? (input.form === 'text' ? false : undefined)
}
