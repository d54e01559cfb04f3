import { type Code, code, lines, runtime } from '../../../templates/code.js'
import type { MethodFact, TypeFact } from '../../classes/facts.js'
import { arrayType, booleanType, intType, objectType } from '../../classes/types.js'
import type { Iteration } from '../../expressions/index.js'
import type { Value } from '../../expressions/scope.js'
import type { Page } from '../page.js'
import { wholeNumber } from './operands.js'
import type { TagUse } from './tag.js'

export const asList = ({ items, element }: Iteration): Value => ({ code: items, type: arrayType(element) })

export interface Bounds {
  readonly begin: Code
  readonly end: Code | undefined
  readonly step: Code
}

export function boundsOf(use: TagUse, page: Page): Bounds | undefined {
  const [begin, end, step] = ['begin', 'end', 'step'].map((name) => wholeNumber(use, name, page))
  return begin || end || step ? { begin: begin ?? code`0`, end, step: step ?? code`1` } : undefined
}

/** The items within the bounds, or without items the numbers themselves. */
export function within(source: Iteration | undefined, { begin, end, step }: Bounds, page: Page): Iteration {
  if (source) return { ...source, items: code`${runtime('itemsBetween')}(${source.items}, ${begin}, ${end}, ${step})` }
  const limit = page.build.config.constants.number('gusset.limits.range', 100_000)
  return { items: code`${runtime('numbersBetween')}(${begin}, ${end ?? begin}, ${step}, ${limit})`, element: intType }
}

export interface Loop {
  readonly source: Iteration
  readonly itemName: string
  /** If the body needs a status object: how to make it, given the item, its offset and the number of items. */
  readonly status?: ((item: Value, offset: Code, length: Code) => Value) | undefined
  write(item: Value, status: Value | undefined): void
}

export function writeLoop(use: TagUse, page: Page, { source, itemName, status, write }: Loop): void {
  const item = { code: page.local(itemName), type: source.element }
  const items = status ? page.hold('items', asList(source)).code : source.items
  const offset = status && page.local('offset')
  const body = page.loop(use.node.children, () => {
    write(item, status && page.hold('status', status(item, code`${offset}++`, code`${items}.length`)))
  })
  const loop = code`
    for (const ${item.code} of ${items}) {
      ${body}
    }
  `
  page.statement(lines([offset && code`let ${offset} = 0`, loop]))
}

/** The type of the runtime's `LoopStatus`. */
export function statusType(use: TagUse, current: TypeFact | undefined): TypeFact {
  const numbers = { index: intType, count: intType }
  const flags = { first: booleanType, last: booleanType, odd: booleanType, even: booleanType }
  const bounds = current && { current, begin: intType, end: intType, step: intType }
  const { position } = use
  const type = objectType(
    current ? `LoopStatus of ${position.file}:${position.line}` : 'LoopStatus',
    { ...numbers, ...flags, ...bounds },
    position,
  )
  if (current || type.kind !== 'object') return type
  const parameters = [{ name: 'divisor', type: intType, optional: false, rest: false, position }]
  const signature = { parameters, returns: intType, isAsync: false }
  const modulus: MethodFact = {
    ...signature,
    name: 'modulus',
    owner: 'LoopStatus',
    origin: 'gusset',
    marks: [],
    position,
    overloads: [signature],
  }
  return {
    ...type,
    shape: { ...type.shape, methods: new Map([['modulus', modulus]]) },
    spelling: runtime('LoopStatus'),
  }
}
