import { type Code, code, nothing } from '../../../templates/code.js'
import { arrayType, unknownType } from '../../classes/types.js'
import type { Position } from '../../diagnostics/diagnostic.js'
import type { Value } from '../../expressions/scope.js'
import type { Page } from '../page.js'
import type { ViewNode } from '../tree.js'
import { directive, type Environment, Exit, hasNext, type Local, type Loop, newVariable } from './environment.js'
import { Evaluation } from './evaluation.js'
import { lower } from './lower.js'
import type { Block, ElementOf } from './syntax/tree.js'

/** The array that a `#list` goes through, and the type of its items. It is known once the list is being compiled. */
interface Listed {
  items: Code
  element?: Value['type']
}

export function lowerList(list: ElementOf<'list'>, environment: Environment): ViewNode {
  const { names, position } = list
  const listed: Listed = { items: nothing }
  const items: Environment['items'] = (inner, at) => lowerLoop(inner.names, inner.body, listed, at, inner.position)
  const body =
    names.length > 0
      ? [lowerLoop(names, list.body, listed, environment, position)]
      : lower(list.body, { ...environment, items })
  const otherwise = lower(list.otherwise, environment)

  return directive(position, [...body, ...otherwise], (page) => {
    const at = new Evaluation(environment)
    const { items, element } = at.items(at.value(list.source))
    listed.items = page.hold('items', { code: items, type: arrayType(element) }).code
    listed.element = element
    if (names.length > 0 && otherwise.length === 0) return page.render(body)
    page.statement(code`
      if (${listed.items}.length > 0) {
        ${page.branch(() => page.render(body))}
      } else {
        ${page.branch(() => page.render(otherwise))}
      }
    `)
  })
}

function lowerLoop(
  names: readonly string[],
  block: Block,
  listed: Listed,
  outer: Environment,
  position: Position,
): ViewNode {
  let index: Code | undefined
  const loop: Loop = { index: () => (index ??= outer.unit.page.local('index')), items: () => listed.items }
  const exit = new Exit('loop')
  const variables = names.map((name) => newVariable(outer, name))
  const locals = new Map<string, Local>(outer.locals)
  for (const [place, name] of names.entries()) locals.set(name, { variable: variables[place] ?? name, loop })
  const exits = { ...outer.exits, break: exit, continue: exit }
  const body = lower(block, { ...outer, locals, loop, items: undefined, exits })

  return directive(position, body, (page: Page) => {
    const item: Value = {
      code: page.local(names.length > 1 ? 'entry' : (names[0] ?? '')),
      type: listed.element ?? unknownType,
    }
    const values =
      names.length > 1 ? ['key', 'value'].map((part) => new Evaluation(outer).member(item, part, position)) : [item]
    const bound = Object.fromEntries(values.map((value, place) => [variables[place], value]))
    const statements = page.loop(body, () => page.nest({ variables: bound }, () => page.render(body)))
    const head = index
      ? code`[${index}, ${item.code}] of ${listed.items}.entries()`
      : code`${item.code} of ${listed.items}`
    page.statement(
      exit.around(code`
        for (const ${head}) {
          ${statements}
        }
      `),
    )
  })
}

export function lowerSeparator(
  { body, position }: ElementOf<'sep' | 'compress' | 'group'>,
  loop: Loop,
  environment: Environment,
): ViewNode {
  const nodes = lower(body, environment)
  return directive(position, nodes, (page) =>
    page.statement(code`
      if ${hasNext(loop)} {
        ${page.branch(() => page.render(nodes))}
      }
    `),
  )
}
