import { code } from '../../../../templates/code.js'
import { stringType, typeOf, unknownType } from '../../../classes/types.js'
import type { Value } from '../../../expressions/scope.js'
import { dateType } from '../../../expressions/types.js'

const map: Value = {
  code: code`new Map<string, unknown>()`,
  type: typeOf({ kind: 'map', key: stringType, value: unknownType, readonly: false }, code`Map<string, unknown>`),
}

/** The classes of Java's own that pages make. */
export const platformBeans: ReadonlyMap<string, Value> = new Map([
  ['java.util.Date', { code: code`new Date()`, type: dateType }],
  ['java.util.HashMap', map],
  ['java.util.LinkedHashMap', map],
])
