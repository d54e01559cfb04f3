import { code } from '../../../templates/code.js'
import { invalidTagAttribute, misplacedTag, missingTilesAttribute } from '../../diagnostics/catalogue/views.js'
import type { Value } from '../../expressions/scope.js'
import { absent, asString } from '../../expressions/values.js'
import { failure, refusal } from '../../link/failure.js'
import type { Channel, Page } from '../page.js'
import { knownText } from '../render/attributes.js'
import { resolvePath } from '../sources.js'
import { bodyValue } from '../tags/operands.js'
import { assign, scopeOf } from '../tags/scopes.js'
import type { Tag, TagUse } from '../tags/tag.js'
import { tilesDefinitions } from './definitions.js'
import { type Content, type Tile, type Tiles, tileIn } from './model.js'
import { filling, insertLayout, insertTile, tileValue } from './render.js'

interface Putting {
  readonly depth: number
  readonly tiles: [string, Tile][]
  readonly variables: Record<string, Value>
}

const putting: Channel<Putting> = { name: 'puts' }

const tilesTag = (attributes: readonly string[], required: readonly string[], compile: Tag['compile']): Tag => ({
  attributes: [...attributes, 'flush', 'role', 'preparer'],
  required,
  ignoresOgnl: true,
  compile(use, page) {
    const unsupported = ['role', 'preparer'].find((name) => use.has(name))
    if (unsupported)
      page.fail(invalidTagAttribute(use.position, use.node.name, unsupported, 'up, and do that work in the action'))
    else compile(use, page)
  },
})

/** Gathers what the tags in the body put, whose own output is dropped. */
function gather(use: TagUse, page: Page, variables: Putting['variables']): Putting {
  const state: Putting = { depth: page.depth, tiles: [], variables }
  if (use.hasBody) page.capture(() => page.nest({ provide: [[putting, state]] }, () => page.render(use.node.children)))
  return state
}

function withPuts(use: TagUse, page: Page, insert: (given: Tiles) => void): void {
  const { tiles, variables } = gather(use, page, {})
  page.nest({ variables }, () => insert(Object.fromEntries(tiles)))
}

function put(contentOf: (use: TagUse, page: Page, state: Putting) => Content): Tag['compile'] {
  return (use, page) => {
    const state = page.enclosing(putting)
    if (state?.depth !== page.depth) {
      page.fail(
        misplacedTag(
          use.position,
          use.node.name,
          'directly inside the tag that inserts, with any condition in its body',
        ),
      )
      return
    }
    const tile = { type: use.literal('type'), cascades: use.flag('cascade', false) === true, position: use.position }
    state.tiles.push([use.literal('name') ?? '', { ...tile, content: contentOf(use, page, state) }])
  }
}

const putValue = put((use, page, { variables }) => {
  const text = use.source('value')?.text
  const expression = use.source('expression')
  if (text !== undefined) return { kind: 'text', text }
  if (expression) return { kind: 'expression', source: expression }
  const name = `tile ${use.literal('name') ?? 'item'} ${Object.keys(variables).length + 1}`
  variables[name] = page.hold('tile', use.value('value') ?? bodyValue(use, page))
  return { kind: 'variable', name }
})

const putList = put((use, page, { variables }) => ({
  kind: 'list',
  items: gather(use, page, variables).tiles.map(([, tile]) => tile),
  inherits: use.flag('inherit', false) === true,
}))

/** The tile that a tag names. If there is none and the tag does not allow for that, the request fails here. */
function namedTile(use: TagUse, page: Page): Tile | undefined {
  const name = use.literal('name') ?? ''
  const state = page.enclosing(filling)
  const tile = state && tileIn(state.tiles, name)
  const text = use.has('defaultValue') ? use.literal('defaultValue') : undefined
  if (tile) return tile
  if (text !== undefined)
    return {
      type: use.literal('defaultValueType'),
      content: { kind: 'text', text },
      cascades: false,
      position: use.position,
    }
  if (use.flag('ignore', false) !== false) return undefined
  if (state)
    page.statement(
      failure(page.build, missingTilesAttribute(use.position, name, state.definition, Object.keys(state.tiles))),
    )
  else page.statement(refusal(500, `${page.path} is a Tiles template, and is rendered without a definition.`))
  return undefined
}

/** An item of an imported list is one of the constants in the lists, so the request picks among those. */
function insertValue(use: TagUse, page: Page): void {
  const text = use.source('value')?.text
  const lists = Object.values(page.enclosing(filling)?.tiles ?? {}).map(({ content }) => content)
  const items = lists.flatMap((content) => (content.kind === 'list' ? content.items : []))
  if (text !== undefined)
    insertTile({ type: undefined, content: { kind: 'text', text }, cascades: false, position: use.position }, {}, page)
  else {
    const value = page.hold('tile', asString(use.text('value')?.code ?? code`''`))
    const byText = new Map(
      items.flatMap((item) => (item.content.kind === 'text' ? [[item.content.text, item] as const] : [])),
    )
    const branches = [...byText].map(([text, item]) => ({
      test: () => code`${value.code} === ${text}`,
      write: () => insertTile(item, {}, page),
    }))
    page.choose([...branches, { test: undefined, write: () => page.print(value) }])
  }
}

const insertAttribute = tilesTag(['name', 'value', 'ignore', 'defaultValue', 'defaultValueType'], [], (use, page) => {
  const tile = use.has('value') ? undefined : namedTile(use, page)
  if (tile) withPuts(use, page, (given) => insertTile(tile, given, page))
  else if (use.has('value')) insertValue(use, page)
})

const getAsString = tilesTag(['name', 'ignore', 'defaultValue', 'defaultValueType'], ['name'], (use, page) => {
  const tile = namedTile(use, page)
  if (tile?.content.kind === 'text') page.write(tile.content.text)
  else if (tile) page.print(tileValue(tile, page))
})

const insertDefinition = tilesTag(['name', 'template', 'ignore'], ['name'], (use, page) => {
  const { position } = use
  const name = use.literal('name')
  const template = use.literal('template')
  if (name === undefined) return
  const layout = tilesDefinitions(page.build).resolve({ text: name, position })
  const chosen = template && !('fault' in layout) ? { ...layout, template: { text: template, position } } : layout
  withPuts(use, page, (given) => insertLayout(chosen, given, position, page))
})

const insertTemplate = tilesTag(['template', 'ignore'], ['template'], (use, page) => {
  const template = { text: resolvePath(page.path, use.literal('template') ?? ''), position: use.position }
  withPuts(use, page, (given) => insertLayout({ name: template.text, template, tiles: {} }, given, use.position, page))
})

const importAttribute: Tag = {
  ...tilesTag(['name', 'toName', 'scope', 'ignore', 'classname'], [], (use, page) => {
    const scope = scopeOf(use, page, 'page')
    const name = use.literal('name')
    const tiles =
      name === undefined
        ? Object.entries(page.enclosing(filling)?.tiles ?? {})
        : [[use.literal('toName') ?? name, namedTile(use, page)] as const]
    for (const [variable, tile] of tiles) assign(page, scope, variable, tile ? tileValue(tile, page) : absent)
  }),
  aliases: { id: 'toName' },
  sets: (node) => [knownText(node, 'toName') ?? knownText(node, 'name') ?? ''],
}

/** The tags of Tiles 2 and 3. */
export const tilesTags = (): Readonly<Record<string, Tag>> => ({
  addAttribute: tilesTag(['value', 'expression', 'type'], [], putValue),
  addListAttribute: tilesTag([], [], putList),
  getAsString,
  importAttribute,
  insertAttribute,
  insertDefinition,
  insertTemplate,
  putAttribute: tilesTag(['name', 'value', 'expression', 'type', 'cascade'], ['name'], putValue),
  putListAttribute: tilesTag(['name', 'inherit', 'cascade'], ['name'], putList),
  useAttribute: importAttribute,
})
