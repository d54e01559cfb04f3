import { code } from '../../../../templates/code.js'
import { invalidTagAttribute } from '../../../diagnostics/catalogue/views.js'
import { compileEl } from '../../../expressions/index.js'
import type { Value } from '../../../expressions/scope.js'
import { absent, asString } from '../../../expressions/values.js'
import type { Page } from '../../page.js'
import { knownText } from '../../render/attributes.js'
import { constantText } from '../../render/tag-use.js'
import { cast } from '../../render/variables.js'
import { createBean, setProperty } from '../data/bean.js'
import { assign, scopeOf } from '../scopes.js'
import type { Tag, TagUse } from '../tag.js'

const read = (text: string, use: TagUse, page: Page): Value => compileEl({ text, position: use.position }, page.scope)

/** Finds the bean in its scope, or else makes it there and runs the body. */
export const useBeanAction: Tag = {
  attributes: ['id', 'class', 'type', 'scope'],
  required: ['id'],
  ignoresOgnl: true,
  sets: (node) => [knownText(node, 'id') ?? ''],
  compile(use, page) {
    const name = use.literal('id') ?? ''
    const scope = scopeOf(use, page, 'page')
    const existing = scope === 'page' ? undefined : read(`${scope}Scope[${JSON.stringify(name)}]`, use, page)
    // With only a type, the page merely says what it expects to find.
    const made = use.has('class') ? createBean(use, 'class', page) : undefined
    if (!existing) {
      if (made) page.set(name, made)
      page.render(use.node.children)
    } else if (made) {
      const found = page.hold('found', existing)
      page.set(name, { code: cast(code`(${found.code} ?? ${made.code}) as unknown`, made.type), type: made.type })
      const write = (): void => {
        assign(page, scope, name, page.scope.variables.get(name) ?? absent)
        page.render(use.node.children)
      }
      page.choose([{ test: () => code`${found.code} == null`, write }])
    } else page.set(name, existing)
  },
}

export const getPropertyAction: Tag = {
  attributes: ['name', 'property'],
  required: ['name', 'property'],
  ignoresOgnl: true,
  compile: (use, page) => page.print(read(`${use.literal('name')}.${use.literal('property')}`, use, page)),
}

export const setPropertyAction: Tag = {
  attributes: ['name', 'property', 'value', 'param'],
  required: ['name', 'property'],
  ignoresOgnl: true,
  compile(use, page) {
    const property = use.literal('property') ?? ''
    const set = (value: Value): void =>
      setProperty(read(use.literal('name') ?? '', use, page), constantText(property, use.position), value, use, page)
    const value = use.value('value')
    if (property === '*') {
      page.fail(
        invalidTagAttribute(
          use.position,
          use.node.name,
          'property',
          'the name of one property, since parameters are opt-in',
        ),
      )
    } else if (value) set(value)
    else {
      const text = page.hold('text', asString(code`context.parameters.get(${use.literal('param') ?? property}) ?? ''`))
      page.choose([{ test: () => text.code, write: () => set(text) }])
    }
  },
}
