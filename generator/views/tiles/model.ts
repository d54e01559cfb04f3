import type { Located, Position } from '../../diagnostics/diagnostic.js'

/** What fills one slot of a template. */
export interface Tile {
  /** `string`, `template` or `definition`. Without one, the value decides. */
  readonly type: string | undefined
  readonly content: Content
  /** Templates that this one inserts can see it too. */
  readonly cascades: boolean
  readonly position: Position
}

export type Content =
  | { readonly kind: 'text'; readonly text: string }
  /** `${...}`, or a language's name and a colon: `OGNL:title`. */
  | { readonly kind: 'expression'; readonly source: Located }
  | { readonly kind: 'definition'; readonly definition: Definition }
  | { readonly kind: 'list'; readonly items: readonly Tile[]; readonly inherits: boolean }
  /** What a tag computed or rendered, in a variable of the page. */
  | { readonly kind: 'variable'; readonly name: string }

export type Tiles = Readonly<Record<string, Tile>>

export interface Definition {
  readonly name: string
  readonly template: Located | undefined
  readonly parent: Located | undefined
  readonly tiles: Tiles
  /** An attribute that needs Java: a preparer or a role. */
  readonly unsupported: Located | undefined
  readonly position: Position
}

export const tileIn = (tiles: Tiles, name: string): Tile | undefined =>
  Object.hasOwn(tiles, name) ? tiles[name] : undefined

/** The inherited tiles with others on top. A list may add to the one that it replaces. */
export function overlaid(inherited: Tiles, own: Tiles): Tiles {
  const entries = Object.entries(own).map(([name, tile]): [string, Tile] => {
    const below = tileIn(inherited, name)?.content
    if (tile.content.kind !== 'list' || !tile.content.inherits || below?.kind !== 'list') return [name, tile]
    return [name, { ...tile, content: { ...below, items: [...below.items, ...tile.content.items] } }]
  })
  return { ...inherited, ...Object.fromEntries(entries) }
}
