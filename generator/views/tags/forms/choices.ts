import { type Code, code, runtime } from '../../../../templates/code.js'
import type { TypeFact } from '../../../classes/facts.js'
import { isNullable, unknownType } from '../../../classes/types.js'
import { missingList } from '../../../diagnostics/catalogue/forms.js'
import { describePosition } from '../../../diagnostics/diagnostic.js'
import { compileOgnl, iterationOf, toDisplayText } from '../../../expressions/index.js'
import type { Value } from '../../../expressions/scope.js'
import { asString } from '../../../expressions/values.js'
import { failure, refusal } from '../../../link/failure.js'
import type { Page } from '../../page.js'
import { when } from '../flags.js'
import type { Flag, Parts, TagUse } from '../tag.js'
import { messageFor } from './control.js'
import { checkListAfterValidation } from './empty-list.js'
import { joinParts, writeAttribute } from './parts.js'

export const listAttributes =
  `list listKey listValue listValueKey listLabelKey listCssClass listCssStyle listTitle`.split(' ')

/** Tells whether the option with this key is one of the field's values. */
export type Selection = (key: Code) => Flag

export interface Choice {
  readonly key: Value
  readonly label: Parts
  /** From 1. */
  readonly count: Parts
  /** `class`, `style` and `title`, as the `list...` attributes give them for this item. */
  writeStyling(): void
}

const isMap = ({ kind }: TypeFact): boolean => kind === 'map' || kind === 'record'
const isMany = (type: TypeFact): boolean =>
  isMap(type) || ['array', 'set', 'iterable', 'unknown', 'union'].includes(type.kind)

/** Keys and values are compared as text, so the option `17` matches the string "17". */
export function selectionOf(page: Page, value: Value | undefined): Selection {
  if (!value || value.type.kind === 'nothing') return () => false
  const held = page.hold('value', value)
  if (!isMany(held.type)) {
    const text = toDisplayText(held, page.scope)
    const orNone = isNullable(held.type) ? code`${held.code} == null ? undefined : ${text}` : text
    const chosen = page.local('chosen')
    page.statement(code`const ${chosen}: string | undefined = ${orNone}`)
    return (key) => code`${key} === ${chosen}`
  }
  const { items, element } = iterationOf(held)
  const item = { code: page.local('item'), type: element }
  const position = { file: page.path, line: 1, column: 1 }
  const key = isMap(held.type) ? compileOgnl({ text: 'key', position }, { ...page.scope, stack: [item] }) : item
  const chosen = page.local('chosen')
  page.statement(
    code`const ${chosen} = new Set<string>(${items}.map((${item.code}) => ${toDisplayText(key, page.scope)}))`,
  )
  return (key) => code`${chosen}.has(${key})`
}

/** Writes once for each item of the tag's list. */
export function forEachChoice(use: TagUse, page: Page, write: (choice: Choice) => void): void {
  const list = listOf(use, page)
  if (!list) return
  const { items, element } = iterationOf(list)
  const [item, counter] = [{ code: page.local('option'), type: element }, page.local('count')]
  const entryPart = (part: 'key' | 'value'): Value => {
    if (isMap(list.type)) return compileOgnl({ text: part, position: use.position }, page.scope)
    if (list.type.kind !== 'unknown') return item
    return { code: code`${runtime('choicePart')}(${list.code}, ${item.code}, ${part})`, type: unknownType }
  }
  const shown = (value: Value): Value =>
    value.type.kind === 'markup' ? value : asString(toDisplayText(value, page.scope))
  let isCounted = false

  const body = page.loop([], () =>
    page.nest({ push: item }, () => {
      const key = page.hold('key', asString(joinParts(page, [shown(use.value('listKey') ?? entryPart('key'))])))
      const messageKey = use.value('listValueKey') ?? use.value('listLabelKey')
      const label = messageKey
        ? messageFor(page, [messageKey], use.position)
        : (use.value('listValue') ?? entryPart('value'))
      write({
        key,
        label: [shown(label)],
        get count(): Parts {
          isCounted = true
          return [asString(code`String(${counter} + 1)`)]
        },
        writeStyling() {
          for (const [name, attribute] of Object.entries({
            class: 'listCssClass',
            style: 'listCssStyle',
            title: 'listTitle',
          })) {
            const value = use.value(attribute)
            writeAttribute(page, name, value && [value])
          }
        },
      })
    }),
  )
  const head = isCounted ? code`[${counter}, ${item.code}] of ${items}.entries()` : code`${item.code} of ${items}`
  page.statement(code`
    for (const ${head}) {
      ${body}
    }
  `)
}

/** As in Struts, a list that is null fails the request: a form without its choices would submit wrong values. */
function listOf(use: TagUse, page: Page): Value | undefined {
  const value = use.value('list')
  const source = use.source('list') ?? { text: 'list', position: use.position }
  if (!value || value.type.kind === 'nothing') {
    page.statement(failure(page.build, missingList(source.position, source.text)))
    return undefined
  }
  checkListAfterValidation(page, source)
  const list = page.hold('list', value)
  const reason = `The list "${source.text}" at ${describePosition(source.position)} is null. Fill it in prepare(), which also runs when validation fails.`
  when(page, isNullable(list.type) && code`!${runtime('isPresent')}(${list.code})`, () =>
    page.statement(refusal(500, reason)),
  )
  return list
}
