import { array, literal } from '../../../templates/code.js'
import { arrayType, stringType } from '../../classes/types.js'
import { invalidTilesDefinition } from '../../diagnostics/catalogue/views.js'
import type { Diagnostic, Located, Position } from '../../diagnostics/diagnostic.js'
import { compileOgnl, interpolate, toText } from '../../expressions/index.js'
import type { Value } from '../../expressions/scope.js'
import { absent, asString } from '../../expressions/values.js'
import { failure } from '../../link/failure.js'
import type { Channel, Page } from '../page.js'
import { textFromParts } from '../render/tag-use.js'
import { includeUrl } from '../tags/inclusion.js'
import { type Layout, type Resolution, tilesDefinitions } from './definitions.js'
import { overlaid, type Tile, type Tiles } from './model.js'

/** The tiles that the template being rendered can insert. */
export interface Filling {
  readonly definition: string
  readonly tiles: Tiles
}

export const filling: Channel<Filling> = { name: 'tiles', identify: (state) => JSON.stringify(state) }

const cascading = (page: Page): Tiles =>
  Object.fromEntries(Object.entries(page.enclosing(filling)?.tiles ?? {}).filter(([, tile]) => tile.cascades))

export const withoutTemplate = ({ name }: Layout, position: Position): Diagnostic =>
  invalidTilesDefinition(
    position,
    `The definition "${name}" has no template.`,
    'Give it one, or let it extend a definition that has one.',
  )

/** `given` are the tiles that the inserting tag puts on top. */
export function insertLayout(layout: Resolution, given: Tiles, position: Position, page: Page): void {
  if ('fault' in layout) page.statement(failure(page.build, layout.fault))
  else if (!layout.template) page.statement(failure(page.build, withoutTemplate(layout, position)))
  else {
    const { text, position } = layout.template
    const state: Filling = { definition: layout.name, tiles: { ...cascading(page), ...overlaid(layout.tiles, given) } }
    page.nest({ provide: [[filling, state]] }, () => includeUrl([text], [], position, page))
  }
}

export function insertTile(tile: Tile, given: Tiles, page: Page): void {
  const { type, content, position } = tile
  const definitions = tilesDefinitions(page.build)
  if (content.kind === 'definition') insertLayout(definitions.complete(content.definition), given, position, page)
  else if (content.kind === 'list') for (const item of content.items) insertTile(item, given, page)
  else if (content.kind !== 'text') {
    if (type === 'template' || type === 'page') includeUrl([tileValue(tile, page)], [], position, page)
    else page.print(tileValue(tile, page))
  } else {
    const { text } = content
    const isTemplate = type ? type === 'template' || type === 'page' : text.startsWith('/')
    const isDefinition = type ? type === 'definition' : text !== '' && definitions.find(text) !== undefined
    // A view that is a tile may be a page of its own too, even where a wildcard definition matches its path.
    if (isTemplate && (type || !isDefinition || page.build.views.has(text))) {
      if (text !== '') insertLayout({ name: '', template: { text, position }, tiles: {} }, given, position, page)
    } else if (isDefinition) insertLayout(definitions.resolve({ text, position }), given, position, page)
    else page.write(text)
  }
}

/** A tile as data, not rendered. */
export function tileValue({ content }: Tile, page: Page): Value {
  switch (content.kind) {
    case 'text':
      return asString(literal(content.text))
    case 'variable':
      return page.scope.variables.get(content.name) ?? absent
    case 'expression':
      return evaluate(content.source, page)
    case 'definition':
      return asString(literal(content.definition.name))
    case 'list':
      return {
        code: array(content.items.map((item) => toText(tileValue(item, page), page.scope))),
        type: arrayType(stringType),
      }
  }
}

function evaluate({ text, position }: Located, page: Page): Value {
  const [, language = 'EL', source = ''] = /^(?:(EL|OGNL|S2|I18N):)?(.*)$/s.exec(text) ?? []
  if (language === 'I18N') return compileOgnl({ text: `getText(${JSON.stringify(source)})`, position }, page.scope)
  if (language !== 'EL') return compileOgnl({ text: source, position }, page.scope)
  const parts = interpolate({ text: source, position }, page.scope, 'el')
  const [only] = parts
  return parts.length === 1 && typeof only === 'object'
    ? only
    : asString(textFromParts(parts, position, page.scope).code)
}
