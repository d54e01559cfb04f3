import type { Code } from '../../templates/code.js'
import type { Located } from '../diagnostics/diagnostic.js'
import type { Scope, Value } from '../expressions/scope.js'
import type { Rule } from './rules.js'

/** What a message can name beside the rule's params, such as `currentValue`. */
export type MessageNames = Readonly<Record<string, Value | undefined>>

/** One rule at one place in generated code. */
export interface Check {
  readonly rule: Rule
  /** The object being validated is on top of its stack. */
  readonly scope: Scope
  readonly owner: Value
  /** The field's value, or the owner in a rule with no field. */
  readonly value: Value
  /** The field as the form names it, with the path of any visitor in front. */
  readonly fullName: Code
  /** A statement that adds the rule's error if the condition holds. `emptyMessage` stands in for `<message/>`. */
  failIf(condition: Code, names?: MessageNames, emptyMessage?: Code): Code
  /** Statements that validate an object, not null, by its own files. `index` is its place in the field's list. */
  visit(object: Value, options: VisitOptions): Code
}

export interface VisitOptions {
  readonly alias: Located | undefined
  readonly appendsPrefix: boolean
  readonly index?: Code
}

export interface Validator {
  /** Any other param is reported. `min` allows `minExpression` too. */
  readonly params: readonly string[] | 'any'
  /** Whether a rule must name a field, or adds an action error whatever it names. */
  readonly subject: 'field' | 'object' | 'either'
  /** Statements. They may throw a `RuleFault`. */
  compile(check: Check): Code
}

export interface BundledValidator extends Validator {
  readonly name: string
  /** By which a validators.xml may name it. */
  readonly javaClass: string
}
