import type { Definition, Recipe } from '../../beans/definition.js'
import { readSpringContext } from '../../beans/spring/context.js'
import type { Configuration } from '../../config/model.js'
import { notedFiles } from '../../link/inputs.js'
import { Memory } from '../../memory/memory.js'
import type { ProjectFiles } from '../../project/files.js'
import { beanName } from '../../shared/strings.js'
import { simpleName } from '../java/model.js'
import type { JavaSources } from '../java/sources.js'

const stereotype = /^\s*@(?:Component|Service|Repository|Controller|Named)\b\s*(?:\(\s*(?:value\s*=\s*)?"([^"]+)")?/m

/** Plexus, which WebWork applications used in Spring's place, declared a bean in its class's Javadoc. */
export function plexusComponent(text: string): { id: string; isPrototype: boolean } | undefined {
  const tag = /@plexus\.component\b[^@/]*/.exec(text)?.[0] ?? ''
  const id = /role-hint="([^"]+)"/.exec(tag)?.[1]
  return id ? { id, isPrototype: /per-lookup|role="[\w.]*Action"/.test(tag) } : undefined
}

/** The beans that Spring's files and annotations declare, found without parsing any Java. */
export class BeanIndex {
  readonly definitions: readonly Definition[]
  /** From an id to the class that declares itself under it. */
  readonly components = new Map<string, string>()
  readonly #byName = new Map<string, Definition>()
  readonly #aliases: ReadonlyMap<string, string>

  constructor(files: ProjectFiles, config: Configuration, sources: JavaSources) {
    const { definitions, aliases } = readSpringContext({
      files: notedFiles(new Memory(false), files),
      config,
      report: () => {},
    })
    this.definitions = definitions
    this.#aliases = aliases
    for (const { name, className } of config.beans) {
      if (name) this.#byName.set(name, { names: [name], className, position: className.position })
    }
    for (const definition of definitions) for (const name of definition.names) this.#byName.set(name, definition)
    for (const [name, { text }] of sources.texts) {
      const hint = plexusComponent(text)?.id
      if (hint) this.components.set(hint, name)
      const found = stereotype.exec(text)
      if (found && /org\.springframework|\.inject\./.test(text))
        this.components.set(found[1] ?? beanName(simpleName(name)), name)
    }
  }

  names(): string[] {
    return [...this.#byName.keys(), ...this.#aliases.keys(), ...this.components.keys()]
  }

  has(name: string): boolean {
    return this.named(name) !== undefined || this.components.has(name)
  }

  named(name: string): Definition | undefined {
    return this.#byName.get(this.#aliases.get(name) ?? name)
  }

  /** The definition, then its parents. */
  lineageOf(definition: Definition): Definition[] {
    const lineage = new Set([definition])
    for (const { parent } of lineage) {
      const found = parent && this.named(parent.text)
      if (found) lineage.add(found)
    }
    return [...lineage]
  }
}

/** The ids and inner beans in a value. */
export function beansIn(recipe: Recipe): (string | Definition)[] {
  if (recipe.kind === 'ref') return [recipe.text]
  if (recipe.kind === 'bean') return [recipe.definition]
  if (recipe.kind === 'list') return recipe.items.flatMap(beansIn)
  return recipe.kind === 'map' ? recipe.entries.flat().flatMap(beansIn) : []
}
