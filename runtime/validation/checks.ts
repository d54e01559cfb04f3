// Each takes time linear in its input. Except for the first two, each lets a missing or empty value pass.

export function isMissing(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0
  return value instanceof Set ? value.size === 0 : value === null || value === undefined
}

export function isBlankText(text: string, trims = true): boolean {
  return (trims ? text.trim() : text) === ''
}

/** A negative limit is no limit. */
export function hasWrongLength(text: string, min: unknown, max: unknown, trims = true): boolean {
  const { length } = trims ? text.trim() : text
  const longest = magnitude(max) ?? -1
  return length > 0 && (length < (magnitude(min) ?? 0) || (longest >= 0 && length > longest))
}

/** Text that is no number is outside every range. */
export function isOutside(value: unknown, min: unknown, max: unknown): boolean {
  const size = magnitude(value)
  return size !== undefined && !(size >= (magnitude(min) ?? -Infinity) && size <= (magnitude(max) ?? Infinity))
}

export function isNotStrictlyBetween(value: unknown, min: unknown, max: unknown): boolean {
  const size = magnitude(value)
  return size !== undefined && !(size > (magnitude(min) ?? -Infinity) && size < (magnitude(max) ?? Infinity))
}

function magnitude(value: unknown): number | bigint | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return value
  if (value === null || value === undefined || (typeof value === 'string' && isBlankText(value))) return undefined
  return Number(value)
}

export function failsTest(text: string, test: RegExp | ((text: string) => boolean), trims = true): boolean {
  const trimmed = text.trim()
  if (trimmed === '') return false
  const subject = trims ? trimmed : text
  // `search` ignores `lastIndex`, so an application's global pattern carries nothing from one request to the next.
  return typeof test === 'function' ? !test(subject) : subject.search(test) < 0
}
