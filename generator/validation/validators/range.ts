import { type Code, code, runtime } from '../../../templates/code.js'
import type { TypeFact } from '../../classes/facts.js'
import { unfitField } from '../../diagnostics/catalogue/validation.js'
import { RuleFault, type Setting, setting } from '../settings.js'
import type { Check } from '../validator.js'
import { forEachItem, itemsOf } from './items.js'

export const numberKinds: readonly TypeFact['kind'][] = ['number', 'bigint', 'decimal', 'string', 'enum']

/** Stops a rule that could never compare its field, such as `date` on a string. */
export function expectKinds({ rule, value }: Check, kinds: readonly TypeFact['kind'][], wanted: string): void {
  const { kind } = (itemsOf(value) ?? value).type
  if (kinds.includes(kind) || kind === 'unknown' || kind === 'nothing' || kind === 'union') return
  throw new RuleFault(unfitField(rule.position, rule.type.text, rule.field?.text ?? '', wanted))
}

/** `min` and `max`, both inclusive. */
export function compileRange(check: Check, bound: (given: Setting | undefined) => Code): Code {
  const [min, max] = [setting(check, 'min'), setting(check, 'max')]
  return forEachItem(check.value, (item) =>
    check.failIf(code`${runtime('isOutside')}(${item.code}, ${bound(min)}, ${bound(max)})`, {
      currentValue: item,
      min: min?.computed,
      max: max?.computed,
    }),
  )
}
