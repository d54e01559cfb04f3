import { array, type Code, code, lines, runtime } from '../../../templates/code.js'
import { arrayType, spell } from '../../classes/types.js'
import { misplacedTag } from '../../diagnostics/catalogue/views.js'
import { toUnescapedText } from '../../expressions/conversions.js'
import type { Scope, Value } from '../../expressions/scope.js'
import type { Channel, Page } from '../page.js'
import { Reserve } from '../render/reserve.js'
import type { TagNode } from '../tree.js'
import type { Parameter, TagUse, Text } from './tag.js'

interface Gathering {
  readonly depth: number
  readonly parameters: Parameter[]
  /** Declarations that go ahead of the body. */
  readonly arrays: Code[]
}

/** Takes each param where it stands. */
export type Receiver = (name: Text | undefined, value: Value, use: TagUse) => void

const gathering: Channel<Gathering | Receiver> = { name: 'parameters' }

export function receiveParameters(page: Page, receiver: Receiver, write: () => void): void {
  page.nest({ provide: [[gathering, receiver]] }, write)
}

/** Renders a tag's body, and gathers the params in it. */
export function gatherParameters(
  node: TagNode,
  page: Page,
): { readonly markup: Text; readonly parameters: readonly Parameter[] } {
  const state: Gathering = { depth: page.depth, parameters: [], arrays: [] }
  const declarations = new Reserve()
  if (node.children.some(mayRepeat)) page.statement(declarations.code)
  const markup = page.capture(() => page.nest({ provide: [[gathering, state]] }, () => page.render(node.children)))
  declarations.fill(lines(state.arrays))
  return { markup: { ...markup, position: node.position }, parameters: state.parameters }
}

const mayRepeat = (node: TagNode['children'][number]): boolean =>
  node.kind === 'tag' && node.children.some((child) => child.kind === 'tag')

/** Hands a param to the nearest tag that gathers them. */
export function addParameter(use: TagUse, page: Page, name: Text | undefined, value: Value, isOptional = false): void {
  const state = page.enclosing(gathering)
  const { position } = use
  if (!state) {
    page.build.report(misplacedTag(position, use.node.name, 'inside a tag that takes parameters'))
    return
  }
  if (typeof state === 'function') {
    state(name, value, use)
    return
  }
  if (state.depth === page.depth) {
    state.parameters.push({ name, value, isOptional, isRepeated: false, position })
    return
  }
  const gather = (wanted: string, type: Code, item: Code): Code => {
    const array = page.local(wanted)
    state.arrays.push(code`const ${array}: Array<${type}> = []`)
    page.statement(code`${array}.push(${item})`)
    return array
  }
  const names = name && name.constant === undefined ? gather('names', code`string`, name.code) : undefined
  const values = { code: gather('values', spell(value.type), value.code), type: arrayType(value.type) }
  const knownName = name && names ? { ...name, code: code`(${names}[0] ?? '')` } : name
  state.parameters.push({ name: knownName, value: values, isOptional, isRepeated: true, names, position })
}

/** The params as an array of names and their texts, in the order in which they were given. */
export function parameterEntries(parameters: readonly Parameter[], page: Page): Code {
  const entries = parameters.flatMap(({ name, value, isOptional, isRepeated, names }) => {
    if (!name) return []
    const entry = (key: Code, item: Value): Code => {
      const texts = textsOf(item, page.scope)
      return isOptional ? code`[${key}, ${texts}.filter(Boolean)]` : code`[${key}, ${texts}]`
    }
    if (!isRepeated || value.type.kind !== 'array') return [entry(name.code, value)]
    const item = { code: page.local('item'), type: value.type.element }
    const index = page.local('index')
    const key = names ? code`${names}[${index}] ?? ''` : name.code
    return [code`...${value.code}.map((${item.code}, ${index}): [string, string[]] => ${entry(key, item)})`]
  })
  return array(entries)
}

/** A collection gives a text for each item, and null an empty one. */
function textsOf(value: Value, scope: Scope): Code {
  const isSingle = !['array', 'set', 'iterable', 'unknown', 'union'].includes(value.type.kind)
  if (isSingle) return code`[${toUnescapedText(value, scope)}]`
  return code`${runtime('parameterTexts')}(${value.code})`
}
