import { type Code, code, literal } from '../../templates/code.js'
import { booleanType, stringType } from '../classes/types.js'
import { badValidatorParam, missingValidatorParam } from '../diagnostics/catalogue/validation.js'
import type { Diagnostic, Located } from '../diagnostics/diagnostic.js'
import { coerce, compileCondition, concatenate, interpolate } from '../expressions/index.js'
import type { Value } from '../expressions/scope.js'
import { parseFlag } from '../link/params.js'
import type { Check } from './validator.js'

/** A rule that cannot be compiled. The requests that reach it fail, since they cannot be called valid. */
export class RuleFault extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message)
  }
}

/** A param as written, with its value if it holds a `${}`. */
export interface Setting extends Located {
  readonly name: string
  readonly computed: Value | undefined
}

/** The param `name`, or else `nameExpression`. */
export function setting({ rule, scope }: Check, name: string): Setting | undefined {
  const param = [rule.params.get(name), rule.params.get(`${name}Expression`)].find((candidate) => candidate?.text)
  if (!param) return undefined
  if (!param.text.includes('${')) return { ...param, name, computed: undefined }
  const parts = interpolate(param, scope, 'config')
  const [first] = parts
  const isWhole = parts.length === 1 && typeof first === 'object'
  return {
    ...param,
    name,
    computed: isWhole ? first : { code: code`(${concatenate(parts, scope)})`, type: stringType },
  }
}

export function badSetting({ position, name, text }: Setting, expected: string): RuleFault {
  return new RuleFault(badValidatorParam(position, name, text, expected))
}

/** A constant, or the code that gives it. */
export function flagSetting(check: Check, name: string, fallback: boolean): boolean | Code {
  const given = setting(check, name)
  if (!given) return fallback
  if (given.computed) return coerce(given.computed, booleanType, check.scope)
  const flag = parseFlag(given.text)
  if (flag === undefined) throw badSetting(given, 'true or false')
  return flag
}

/** The last argument of a check of text: none where it trims, as it does by default. */
export function trimArgument(check: Check): Code[] {
  const trims = flagSetting(check, 'trim', true)
  return trims === true ? [] : [literal(trims)]
}

export function numberSetting(given: Setting | undefined, kind: 'whole' | 'decimal'): Code {
  if (!given || given.computed) return given?.computed?.code ?? code`undefined`
  if (/^[-+]?\d+$/.test(given.text)) {
    return literal(Number.isSafeInteger(Number(given.text)) ? Number(given.text) : BigInt(given.text))
  }
  if (kind === 'decimal' && Number.isFinite(Number(given.text))) return literal(Number(given.text))
  throw badSetting(given, kind === 'whole' ? 'a whole number' : 'a number')
}

/** The param `expression`, as a condition. */
export function condition({ rule, scope }: Check): Code {
  const expression = rule.params.get('expression')
  if (!expression?.text) throw new RuleFault(missingValidatorParam(rule.position, rule.type.text, 'expression'))
  return compileCondition(expression, scope, 'ognl')
}
