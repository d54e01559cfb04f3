import { code } from '../../../../templates/code.js'
import { isNullable, orUndefined } from '../../../classes/types.js'
import { freemarkerMistake } from '../../../diagnostics/catalogue/forms.js'
import { suggestion } from '../../../diagnostics/suggest.js'
import type { Value } from '../../../expressions/scope.js'
import type { Evaluation } from '../evaluation.js'
import type { TermOf } from '../syntax/tree.js'
import { type BuiltIns, runtimeCode, typed, type Use } from './built-in.js'
import { loopBuiltIns } from './loops.js'
import { scalarBuiltIns } from './scalars.js'
import { sequenceBuiltIns } from './sequences.js'
import { stringBuiltIns } from './strings.js'

/** A function, because a built-in compiles terms and so leads back to this list. */
const families = (): readonly BuiltIns[] => [stringBuiltIns, sequenceBuiltIns, loopBuiltIns, scalarBuiltIns]

export function compileBuiltIn(term: TermOf<'builtIn'>, outer: Evaluation): Value {
  const { name, position, arguments: terms } = term
  const builtIn = families().find((family) => Object.hasOwn(family, name))?.[name]
  if (!builtIn)
    return outer.unsupported(
      position,
      `The built-in ?${name}`,
      suggestion(name, families().flatMap(Object.keys), '') || undefined,
    )
  const [least, most] = builtIn.arity
  if (terms.length < least || terms.length > most) {
    const count = least === most ? `${least}` : `${least} to ${most}`
    return outer.fail(
      freemarkerMistake(position, `?${name} takes ${count} arguments here, not ${terms.length}.`, 'Correct the call.'),
    )
  }

  const at = outer.guarded(false)
  let target: Value | undefined
  const use: Use = {
    term,
    at,
    target: () => (target ??= outer.guarded(outer.isGuarded || builtIn.takesMissing === true).value(term.target)),
    text: () => at.text(use.target()),
    textAt: (index) => terms[index] && at.text(at.value(terms[index])),
    numberAt: (index) => terms[index] && at.number(at.value(terms[index])),
  }
  const result = builtIn.compile(use)
  // `(name?trim)!"none"` has to see that the name is missing.
  if (!outer.isGuarded || builtIn.takesMissing || !target || !isNullable(target.type)) return result
  return typed(orUndefined(result.type), code`(${runtimeCode('isPresent', target.code)} ? ${result.code} : undefined)`)
}
