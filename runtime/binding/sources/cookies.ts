import type { Context } from '../../core/context.js'

/** The cookies of these names that have one of these values. `*` stands for any, and so does an empty list of values. */
export function selectCookies(
  context: Context,
  names: readonly string[],
  values: readonly string[],
): Map<string, string> {
  const takesAnyName = names.includes('*')
  const takesAnyValue = values.length === 0 || values.includes('*')
  const selected = [...context.request.cookies].filter(
    ([name, value]) => (takesAnyName || names.includes(name)) && (takesAnyValue || values.includes(value)),
  )
  return new Map(selected)
}
