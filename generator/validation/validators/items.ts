import { type Code, code } from '../../../templates/code.js'
import { isNullable } from '../../classes/types.js'
import type { Value } from '../../expressions/scope.js'

/** A list's items and their type; none if the value is not a list. */
export function itemsOf({ code: list, type }: Value): Value | undefined {
  if (type.kind !== 'array' && type.kind !== 'set' && type.kind !== 'iterable') return undefined
  return { code: isNullable(type) ? code`${list} ?? []` : list, type: type.element }
}

/** Checks the value, or each item if it is a list. */
export function forEachItem(value: Value, check: (item: Value) => Code): Code {
  const items = itemsOf(value)
  if (!items) return check(value)
  return code`
    for (const item of ${items.code}) {
      ${check({ code: code`item`, type: items.type })}
    }
  `
}
