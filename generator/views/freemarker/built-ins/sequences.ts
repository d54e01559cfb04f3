import { type Code, code } from '../../../../templates/code.js'
import type { TypeFact } from '../../../classes/facts.js'
import { arrayType, orUndefined, spell } from '../../../classes/types.js'
import type { Value } from '../../../expressions/scope.js'
import { asString } from '../../../expressions/values.js'
import type { Evaluation } from '../evaluation.js'
import type { Term } from '../syntax/tree.js'
import { asBoolean, asInteger, type BuiltIn, type BuiltIns, builtIn, runtimeCode, typed, type Use } from './built-in.js'

interface Sequence {
  readonly items: Code
  readonly element: TypeFact
  /** An item, for the body of an arrow function. */
  readonly item: Value
  /** `(item) => body` */
  arrow(body: Code): Code
}

function overItems(least: number, most: number, compile: (sequence: Sequence, use: Use) => Value): BuiltIn {
  return builtIn(least, most, (use) => {
    const { items, element } = use.at.items(use.target())
    const item = { code: use.at.environment.unit.page.local('item'), type: element }
    return compile({ items, element, item, arrow: (body) => code`(${item.code}: ${spell(element)}) => ${body}` }, use)
  })
}

const entryPart = (part: string): BuiltIn =>
  overItems(0, 0, ({ items, item, arrow }, { at, term }) => {
    const value = at.member(item, part, term.position)
    return typed(arrayType(value.type), code`${items}.map(${arrow(value.code)})`)
  })

function indexOf({ items, item, arrow }: Sequence, { at, term }: Use): Code {
  const [wanted = term] = term.arguments
  return code`${items}.findIndex(${arrow(at.compare('==', item, at.value(wanted), term.position))})`
}

export const sequenceBuiltIns: BuiltIns = {
  size: overItems(0, 0, ({ items }) => asInteger(code`${items}.length`)),
  first: overItems(0, 0, ({ items, element }) => typed(orUndefined(element), code`${items}.at(0)`)),
  last: overItems(0, 0, ({ items, element }) => typed(orUndefined(element), code`${items}.at(-1)`)),
  reverse: overItems(0, 0, ({ items, element }) => typed(arrayType(element), code`Array.from(${items}).reverse()`)),
  sequence: overItems(0, 0, ({ items, element }) => typed(arrayType(element), items)),
  keys: entryPart('key'),
  values: entryPart('value'),
  seq_contains: overItems(1, 1, (sequence, use) => asBoolean(code`(${indexOf(sequence, use)} >= 0)`)),
  seq_index_of: overItems(1, 1, (sequence, use) => asInteger(indexOf(sequence, use))),
  join: overItems(1, 3, ({ items, item, arrow }, { at, textAt }) =>
    asString(runtimeCode('joinSequence', items, arrow(at.text(item)), textAt(0), textAt(1), textAt(2))),
  ),
  chunk: overItems(1, 1, ({ items, element }, { numberAt }) =>
    typed(arrayType(arrayType(element)), runtimeCode('chunkItems', items, numberAt(0))),
  ),
  sort: overItems(0, 0, ({ items, element, item, arrow }) =>
    typed(arrayType(element), runtimeCode('sortItems', code`context`, items, arrow(item.code))),
  ),
  sort_by: overItems(1, 1, ({ items, element, item, arrow }, { at, term }) => {
    const [path = term] = term.arguments
    const steps = path.kind === 'sequence' ? path.items : [path]
    const key = steps.reduce(
      (owner, step) => at.member(owner, at.constantText(step, 'A computed key of ?sort_by'), step.position),
      item,
    )
    return typed(arrayType(element), runtimeCode('sortItems', code`context`, items, arrow(key.code)))
  }),
  filter: overItems(1, 1, ({ items, element, item, arrow }, use) => {
    const { inner, body } = lambdaOf(use, item)
    return typed(arrayType(element), code`${items}.filter(${arrow(inner.test(body))})`)
  }),
  map: overItems(1, 1, ({ items, item, arrow }, use) => {
    const { inner, body } = lambdaOf(use, item)
    const value = inner.value(body)
    return typed(arrayType(value.type), code`${items}.map(${arrow(value.code)})`)
  }),
}

function lambdaOf({ at, term }: Use, item: Value): { readonly inner: Evaluation; readonly body: Term } {
  const [lambda = term] = term.arguments
  if (lambda.kind === 'lambda') return { inner: at.with(lambda.parameter, item), body: lambda.body }
  at.unsupported(lambda.position, `?${term.name} with a function`, 'Write a lambda: item -> ...')
  return { inner: at, body: { kind: 'literal', value: false, position: term.position } }
}
