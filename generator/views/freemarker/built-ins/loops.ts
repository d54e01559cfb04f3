import { array, type Code, code } from '../../../../templates/code.js'
import { freemarkerMistake } from '../../../diagnostics/catalogue/forms.js'
import type { Value } from '../../../expressions/scope.js'
import { asString } from '../../../expressions/values.js'
import { hasNext, type Loop } from '../environment.js'
import { asBoolean, asInteger, type BuiltIn, type BuiltIns, builtIn, type Use } from './built-in.js'

function ofLoop(compile: (loop: Loop, use: Use) => Value, least = 0, most = 0): BuiltIn {
  return builtIn(least, most, (use) => {
    const { target, name, position } = use.term
    const local = target.kind === 'name' ? use.at.environment.locals.get(target.name) : undefined
    if (local && 'loop' in local && local.loop) return compile(local.loop, use)
    const fix = 'Use it on the variable of a #list around it, in the same file or macro.'
    return use.at.fail(freemarkerMistake(position, `?${name} is not applied to a loop variable.`, fix))
  })
}

const isOdd = (loop: Loop): Code => code`(${loop.index()} % 2 === 0)`

export const loopBuiltIns: BuiltIns = {
  index: ofLoop((loop) => asInteger(loop.index())),
  counter: ofLoop((loop) => asInteger(code`(${loop.index()} + 1)`)),
  has_next: ofLoop((loop) => asBoolean(hasNext(loop))),
  is_first: ofLoop((loop) => asBoolean(code`(${loop.index()} < 1)`)),
  is_last: ofLoop((loop) => asBoolean(code`(!${hasNext(loop)})`)),
  is_odd_item: ofLoop((loop) => asBoolean(isOdd(loop))),
  is_even_item: ofLoop((loop) => asBoolean(code`(!${isOdd(loop)})`)),
  item_parity: ofLoop((loop) => asString(code`(${isOdd(loop)} ? 'odd' : 'even')`)),
  item_cycle: ofLoop(
    (loop, { term, textAt }) => {
      const texts = term.arguments.map((_, index) => textAt(index))
      return asString(code`(${array(texts)}[${loop.index()} % ${texts.length}] ?? '')`)
    },
    1,
    Number.POSITIVE_INFINITY,
  ),
}
