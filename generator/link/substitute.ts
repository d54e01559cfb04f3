import type { ActionConfig, Params } from '../config/model.js'
import type { Located } from '../diagnostics/diagnostic.js'

/** Texts by group number, from 0 for the whole name. A group that only a request can tell has none. */
export type Groups = readonly (string | undefined)[]

export function fillGroups(text: string, groups: Groups): string {
  return text.replace(/\{(\d)\}/g, (reference, digit) => (digit < groups.length ? (groups[digit] ?? reference) : ''))
}

/** The action as it is for a name whose groups are known, wholly or in part. */
export function substitute(action: ActionConfig, groups: Groups): ActionConfig {
  const fill = (located: Located): Located =>
    located.text.includes('{') ? { ...located, text: fillGroups(located.text, groups) } : located
  const fillParams = (params: Params): Params => new Map([...params].map(([name, value]) => [name, fill(value)]))
  return {
    ...action,
    className: action.className && fill(action.className),
    method: action.method && fill(action.method),
    params: fillParams(action.params),
    results: action.results.map((result) => ({
      ...result,
      name: fillGroups(result.name, groups),
      params: fillParams(result.params),
      body: result.body && fill(result.body),
    })),
    exceptionMappings: action.exceptionMappings.map(({ exception, result }) => ({
      exception: fill(exception),
      result: fill(result),
    })),
  }
}
