import { javaPattern } from '../../config/java-pattern.js'
import { invalidTilesDefinition, unknownTilesDefinition } from '../../diagnostics/catalogue/views.js'
import type { Diagnostic, Located, Position } from '../../diagnostics/diagnostic.js'
import { type Build, perBuild } from '../../link/build.js'
import { type Content, type Definition, overlaid, type Tile, type Tiles } from './model.js'
import { readDefinitions } from './read.js'

/** A definition with all that it inherits. */
export interface Layout {
  readonly name: string
  readonly template: Located | undefined
  readonly tiles: Tiles
}

export type Resolution = Layout | { readonly fault: Diagnostic }

class TilesDefinitions {
  readonly #exact = new Map<string, Definition>()
  readonly #patterns: (readonly [RegExp, Definition])[] = []
  readonly #limit: number

  constructor(build: Build) {
    this.#limit = build.config.constants.number('gusset.limits.includeDepth', 50)
    for (const definition of readDefinitions(build)) {
      const pattern = patternOf(definition, build)
      if (pattern) this.#patterns.push([pattern, definition])
      else this.#exact.set(definition.name, definition)
    }
  }

  /** Without those that have wildcards. */
  names(): readonly string[] {
    return [...this.#exact.keys()]
  }

  find(name: string): Definition | undefined {
    const exact = this.#exact.get(name)
    if (exact) return exact
    for (const [pattern, definition] of this.#patterns) {
      const groups = pattern.exec(name)
      if (groups) return { ...filledIn(definition, groups), name }
    }
    return undefined
  }

  resolve({ text, position }: Located, descendants: readonly string[] = []): Resolution {
    const definition = this.find(text)
    return definition
      ? this.complete(definition, descendants)
      : { fault: unknownTilesDefinition(position, text, this.names()) }
  }

  complete(
    { name, template, parent, tiles, unsupported, position }: Definition,
    descendants: readonly string[] = [],
  ): Resolution {
    if (unsupported) {
      const message = `The definition "${name}" has a preparer, a role or a computed template ("${unsupported.text}"), which cannot be compiled.`
      return {
        fault: invalidTilesDefinition(
          unsupported.position,
          message,
          'Move that work or that test into the action or an interceptor.',
        ),
      }
    }
    if (!parent) return { name, template, tiles }
    const line = [...descendants, name]
    if (descendants.includes(name)) return { fault: endlessLine(position, line) }
    if (line.length > this.#limit) {
      const message = `The definition "${line[0]}" extends a line of more than ${this.#limit} others.`
      return { fault: invalidTilesDefinition(position, message, 'Shorten it, or raise gusset.limits.includeDepth.') }
    }
    const base = this.resolve(parent, line)
    return 'fault' in base ? base : { name, template: template ?? base.template, tiles: overlaid(base.tiles, tiles) }
  }
}

export const tilesDefinitions: (build: Build) => TilesDefinitions = perBuild((build) => new TilesDefinitions(build))

const endlessLine = (position: Position, names: readonly string[]): Diagnostic =>
  invalidTilesDefinition(
    position,
    `These definitions extend each other without end: ${names.slice(0, 5).join(' -> ')}.`,
    'Remove one "extends".',
  )

function patternOf({ name, position }: Definition, { report }: Build): RegExp | undefined {
  if (name.startsWith('REGEXP:')) return javaPattern({ text: name.slice('REGEXP:'.length), position }, report)
  if (!name.includes('*')) return undefined
  const source = name.replace(/^WILDCARD:/, '').replace(/\*\*?|[\\^$.|?+()[\]{}]/g, (found) => {
    if (found === '**') return '(.*?)'
    return found === '*' ? '([^/]*?)' : `\\${found}`
  })
  return new RegExp(`^${source}$`)
}

/** With `{1}` and the like replaced by what the wildcards matched. */
function filledIn(definition: Definition, groups: readonly (string | undefined)[]): Definition {
  const fill = (text: string): string => text.replace(/(?<!\$)\{(\d)\}/g, (_, index) => groups[Number(index)] ?? '')
  const fillLocated = <T extends Located | undefined>(located: T): T =>
    located && { ...located, text: fill(located.text) }
  const fillContent = (content: Content): Content => {
    if (content.kind === 'text') return { ...content, text: fill(content.text) }
    if (content.kind === 'expression') return { ...content, source: fillLocated(content.source) }
    if (content.kind === 'definition') return { ...content, definition: filledIn(content.definition, groups) }
    return content.kind === 'list' ? { ...content, items: content.items.map(fillTile) } : content
  }
  const fillTile = (tile: Tile): Tile => ({ ...tile, content: fillContent(tile.content) })
  const tiles = Object.fromEntries(Object.entries(definition.tiles).map(([name, tile]) => [name, fillTile(tile)]))
  return { ...definition, template: fillLocated(definition.template), parent: fillLocated(definition.parent), tiles }
}
