import type { Parameters } from '../http/parameters.js'

/** If the name is a hidden field of its kind, replaces that with the parameter it stands for, and says so. */
export type Marker = (parameters: Parameters, name: string) => boolean

export function expandMarkers(parameters: Parameters, marker: Marker): void {
  for (const [name] of [...parameters]) marker(parameters, name)
}

/** A browser sends nothing for an unchecked box. Several boxes of one name are a list, which has no "false". */
export function checkboxMarker(prefix: string, uncheckedValue: string): Marker {
  return (parameters, name) => {
    if (!name.startsWith(prefix)) return false
    const field = name.slice(prefix.length)
    const isUnchecked = parameters.getAll(name).length === 1 && !parameters.has(field)
    parameters.delete(name)
    if (isUnchecked && !field.startsWith(prefix)) parameters.set(field, uncheckedValue)
    return true
  }
}

export function multiselectMarker(parameters: Parameters, name: string): boolean {
  const field = /^__multiselect_(?!__)(.*)/s.exec(name)?.[1]
  if (field === undefined) return false
  parameters.delete(name)
  if (!parameters.has(field)) parameters.set(field, [])
  return true
}

const dateParts = [
  ['year', '', '1970'],
  ['month', '-', '01'],
  ['day', '-', '01'],
  ['hour', 'T', '00'],
  ['minute', ':', '00'],
  ['second', ':', '00'],
  ['millisecond', '.', '000'],
] as const

/** Joins `__day_born`, `__month_born` and the rest into one ISO date, which converts, or fails to, like any other. */
export function dateTimeMarker(parameters: Parameters, name: string): boolean {
  const field = /^__(?:year|month|day|hour|minute|second|millisecond)_(?!__)(.*)/s.exec(name)?.[1]
  if (field === undefined || !parameters.has(name)) return false
  let text = ''
  let isBlank = true
  for (const [part, separator, absent] of dateParts) {
    const typed = parameters.get(`__${part}_${field}`)?.trim()
    parameters.delete(`__${part}_${field}`)
    text += separator + (typed && part !== 'year' ? typed.padStart(absent.length, '0') : (typed ?? absent))
    isBlank &&= !typed
  }
  parameters.set(field, isBlank ? '' : text)
  return true
}
