import { type Code, code } from '../../../templates/code.js'
import type { TypeFact } from '../../classes/facts.js'
import { isNullable } from '../../classes/types.js'
import { unfitField, unfitHelperClass } from '../../diagnostics/catalogue/validation.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import type { Value } from '../../expressions/scope.js'
import { assignParams } from '../../link/assign-params.js'
import { callMethod } from '../../link/calls.js'
import { RuleFault } from '../settings.js'
import type { Check, Validator } from '../validator.js'

/** A class of the application, from validators.xml. */
export function ownValidator(className: Located): Validator {
  return { subject: 'either', params: 'any', compile: (check) => compileCall(className, check) }
}

function compileCall(className: Located, { rule, scope: { build }, owner, value, failIf }: Check): Code {
  const facts = build.wiring.classOf(className)
  const method = facts?.shape.methods.get('isValid')
  if (!facts || !method) {
    throw new RuleFault(unfitHelperClass(className.position, className.text, 'Validator', 'isValid'))
  }
  const [takes, takesOwner] = method.parameters.map(({ type }) => type)
  const fits = ({ type }: Value, wanted?: TypeFact): boolean => !wanted || build.classes.isAssignable(type, wanted)
  if (!fits(value, takes) || !fits(owner, takesOwner)) {
    const subject = rule.field?.text ?? 'the object'
    throw new RuleFault(unfitField(rule.position, rule.type.text, subject, `what ${facts.name}.isValid() takes`))
  }
  const params = new Map([...rule.params].filter(([name]) => name !== 'methodName'))
  const instance = build.wiring.shared(className, (target) =>
    assignParams(build, { code: target, type: facts.type }, params),
  )
  const fails = (given: Code): Code => code`!(${callMethod(instance, method, [given, owner.code, code`context`])})`
  const names = { currentValue: value }
  if (!takes || !isNullable(value.type) || (takes.allowsNull && takes.allowsUndefined)) {
    return failIf(fails(value.code), names)
  }
  if (isNullable(takes)) return failIf(fails(code`${value.code} ?? ${takes.allowsNull ? null : undefined}`), names)
  return code`
    {
      const value = ${value.code}
      ${failIf(code`value != null && ${fails(code`value`)}`, names)}
    }
  `
}
