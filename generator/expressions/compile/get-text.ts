import { code } from '../../../templates/code.js'
import { stringType } from '../../classes/types.js'
import type { Position } from '../../diagnostics/diagnostic.js'
import { checkKey, hasKey } from '../../messages/keys.js'
import { messageCode } from '../../messages/message-code.js'
import { namesForMessage } from '../../messages/site.js'
import { textValue } from '../conversions.js'
import { iterationOf } from '../iteration.js'
import type { Value } from '../scope.js'
import { isOpen } from '../types.js'
import { constantOf, runtimeCall } from '../values.js'
import type { Compilation } from './compilation.js'

/** `getText(key)`, with a default text, a list of arguments, or both. It needs no `ActionSupport` on the stack. */
export function getText([key, ...rest]: readonly Value[], position: Position, compilation: Compilation): Value {
  const { scope } = compilation
  const { build } = scope
  const isList = ({ type }: Value): boolean => type.kind === 'array' || type.kind === 'set' || isOpen(type)
  const [fallback, args] = rest.length === 1 && rest.every(isList) ? [undefined, rest[0]] : rest
  const name = textValue(key as Value, build)
  const literal = constantOf(name)
  // Struts formats a key that no bundle has, and pages rely on it: getText('{0,date,yyyy}', {born}).
  if (typeof literal === 'string' && args && !fallback && /\{\d/.test(literal) && !hasKey(build, literal)) {
    return runtimeCall(
      'formatMessage',
      stringType,
      code`context`,
      messageCode(build, { text: literal, position }),
      iterationOf(args).items,
    )
  }
  if (typeof literal === 'string' && !fallback) checkKey(build, { text: literal, position })
  const names = typeof literal === 'string' ? namesForMessage(literal, scope) : undefined
  const optional = [args && iterationOf(args).items, fallback && textValue(fallback, build), names]
  const given = optional.slice(0, optional.findLastIndex(Boolean) + 1)
  return runtimeCall('textOrKey', stringType, code`context`, name, ...given)
}
