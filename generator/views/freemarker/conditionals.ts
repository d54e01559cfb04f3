import type { ViewNode } from '../tree.js'
import { foldTerm } from './constants.js'
import { directive, type Environment, Exit } from './environment.js'
import { Evaluation } from './evaluation.js'
import { lower } from './lower.js'
import type { ElementOf, Term } from './syntax/tree.js'

interface Branch {
  readonly test: Term | undefined
  readonly nodes: readonly ViewNode[]
}

export function lowerConditional(
  element: ElementOf<'if' | 'switch'>,
  outer: Environment,
): ViewNode | readonly ViewNode[] {
  const exit = new Exit('cases')
  const environment = element.kind === 'switch' ? { ...outer, exits: { ...outer.exits, break: exit } } : outer
  const branches: Branch[] = []
  for (const { test, body } of element.branches) {
    const known = test ? foldTerm(test, environment) : true
    if (known !== false) branches.push({ test: known === true ? undefined : test, nodes: lower(body, environment) })
    if (known === true) break
  }
  const [first] = branches
  if (!first || (!first.test && element.kind === 'if')) return first?.nodes ?? []
  return directive(
    element.position,
    branches.flatMap(({ nodes }) => nodes),
    (page) => {
      const write = (): void =>
        page.choose(
          branches.map(({ test, nodes }) => ({
            test: test && (() => new Evaluation(environment).test(test)),
            write: () => page.render(nodes),
          })),
        )
      if (element.kind === 'if') write()
      else exit.block(page, write)
    },
  )
}
