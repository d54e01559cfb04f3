import { javaPattern } from '../config/java-pattern.js'
import { splitPatterns } from '../config/lists.js'
import type { Params } from '../config/model.js'
import type { Located, Report } from '../diagnostics/diagnostic.js'

/** Which paths, such as `users[0].name`, a JSON result shows. */
export interface PathFilter {
  readonly include: readonly RegExp[] | undefined
  readonly exclude: readonly RegExp[] | undefined
}

export const propertyFilterParams = ['includeProperties', 'includeWildcards', 'excludeProperties', 'excludeWildcards']

export function pathFilterOf(params: Params, report: Report): PathFilter | undefined {
  const sources = (mode: string): Located[] => [
    ...splitPatterns(params.get(`${mode}Properties`)),
    ...splitPatterns(params.get(`${mode}Wildcards`)).map((item) => ({ ...item, text: wildcardPattern(item.text) })),
  ]
  const exclude = sources('exclude').flatMap((source) => javaPattern(source, report) ?? [])
  const include = sources('include').flatMap((source) => {
    const pattern = javaPattern(source, report)
    // A prefix that ends inside a group is no pattern, and no fault of the user's.
    const ancestors = ancestorsOf(source.text).flatMap((text) => javaPattern({ ...source, text }, () => {}) ?? [])
    return pattern ? [...ancestors, pattern] : []
  })
  if (include.length + exclude.length === 0) return undefined
  return { include: include.length > 0 ? include : undefined, exclude: exclude.length > 0 ? exclude : undefined }
}

function wildcardPattern(wildcard: string): string {
  return wildcard.replace(/\\\*|[.[\]\\?*+{}|()^$]/g, (match) => {
    if (match === '*') return '.*'
    return match === '\\*' ? match : `\\${match}`
  })
}

/** To show `users\[\d+\]\.name`, a result must show `users` and `users\[\d+\]` too. */
function ancestorsOf(pattern: string): string[] {
  const steps = [...pattern.matchAll(/\\./g)].filter(([sequence]) => sequence === '\\.' || sequence === '\\[')
  return steps.map(({ index }) => pattern.slice(0, index)).filter(Boolean)
}

export function shows({ include, exclude }: PathFilter, path: string): boolean {
  const matches = (pattern: RegExp): boolean => pattern.test(path)
  return !exclude?.some(matches) && include?.some(matches) !== false
}

/** Whether the filter could treat two elements of one list differently, as `items\[0\]` or `items\[\d\]` does. */
export function tellsIndexesApart({ include = [], exclude = [] }: PathFilter): boolean {
  return [...include, ...exclude].some(({ source }) =>
    /\d|\\d|\.(?![*+])/.test(source.replace(/(\\d|\[0-9\])[*+]|\\\./g, '')),
  )
}
