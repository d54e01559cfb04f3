import { type Code, code, list, literal, runtime } from '../../../templates/code.js'
import { isNullable } from '../../classes/types.js'
import { javaPattern } from '../../config/java-pattern.js'
import type { Diagnostic, Located } from '../../diagnostics/diagnostic.js'
import { toText } from '../../expressions/index.js'
import { badSetting, flagSetting, type Setting, setting, trimArgument } from '../settings.js'
import type { Check } from '../validator.js'
import { forEachItem } from './items.js'

/** `test` is a RegExp, or a function of the runtime. */
export function compileTest(check: Check, test: Code): Code {
  return forEachItem(check.value, (item) => {
    const values = [toText(item, check.scope), test, ...trimArgument(check)]
    return check.failIf(code`${runtime('failsTest')}(${list(values)})`, { currentValue: item })
  })
}

/** The RegExp of the first of these params that the rule has. */
export function patternSetting(check: Check, names: readonly string[], caseSensitive: boolean): Code | undefined {
  const given = names.map((name) => asWritten(check, name) ?? setting(check, name)).find(Boolean)
  if (!given) return undefined
  if (given.computed) {
    const { type } = given.computed
    if (type.kind === 'object' && type.shape.name === 'RegExp' && !isNullable(type)) return given.computed.code
    throw badSetting(given, 'a pattern, or a property that holds a RegExp: no pattern is compiled at run time')
  }
  const isSensitive = flagSetting(check, 'caseSensitive', caseSensitive)
  if (typeof isSensitive === 'boolean') return compilePattern(given, isSensitive ? '' : 'i')
  return code`(${isSensitive}) ? ${compilePattern(given, '')} : ${compilePattern(given, 'i')}`
}

/** Only the `...Expression` spelling is searched for `${`, which a pattern may well contain. */
function asWritten({ rule }: Check, name: string): Setting | undefined {
  const param: Located | undefined = rule.params.get(name)
  return param?.text ? { ...param, name, computed: undefined } : undefined
}

function compilePattern(given: Setting, flags: string): Code {
  const faults: Diagnostic[] = []
  const pattern = javaPattern(given, (fault) => faults.push(fault), flags)
  if (!pattern) throw badSetting(given, `a valid pattern (${faults[0]?.message.replace(/\.$/, '')})`)
  return literal(pattern)
}
