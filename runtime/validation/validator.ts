import type { ActionContext } from '../core/action-context.js'
import type { Pending } from '../core/pending.js'

/**
 * A rule of your own for validation files. Name the class in `validators.xml`. One instance serves every request, and
 * its public fields are set from the rule's `<param>`s.
 * @example
 * class MultipleOf implements Validator<number> {
 *   step = 1
 *   isValid(value: number) {
 *     return value % this.step === 0
 *   }
 * }
 */
export interface Validator<Value = unknown, Owner = object> {
  /** `value` is the field's, or `owner` itself in a rule with no field. A null passes unless `Value` allows it. */
  isValid(value: Value, owner: Owner, context: ActionContext): Pending<boolean>
}
