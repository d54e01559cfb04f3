import { posix } from 'node:path'
import type { Build } from '../../link/build.js'
import { resolvePath } from '../sources.js'
import type { TagLibrary } from '../tags/tag.js'
import { elementsIn, type Source, sourceAt } from './source.js'
import type { ElementOf, Term } from './syntax/tree.js'

export interface Macro {
  readonly definition: ElementOf<'macro' | 'function'>
  readonly source: Source
}

/** What templates have declared by name. An included template adds to its includer's; an imported one has its own. */
export class Namespace {
  macros = new Map<string, Macro>()
  imports = new Map<string, Namespace>()
  /** From `<#assign c = JspTaglibs["..."]>`. */
  libraries = new Map<string, TagLibrary['tags']>()
  /** The variables that it assigns, which belong to it if it is imported. */
  variables = new Set<string>()

  /** `prefix` keeps the variables of an imported template apart from the page's. */
  constructor(readonly prefix = '') {}

  copy(): Namespace {
    const copy = new Namespace(this.prefix)
    copy.macros = new Map(this.macros)
    copy.imports = new Map(this.imports)
    copy.libraries = new Map(this.libraries)
    copy.variables = new Set(this.variables)
    return copy
  }

  /** Equal for two namespaces that give their names the same meanings. */
  identity(): string {
    const macros = [...this.macros].map(([name, { source }]) => [name, source.path])
    const imports = [...this.imports].map(([name, { prefix }]) => [name, prefix])
    return JSON.stringify([
      this.prefix,
      macros,
      imports,
      [...this.libraries].map(([name, tags]) => [name, Object.keys(tags)]),
    ])
  }

  /** A template's macros exist from its start, wherever it defines them. */
  declare(source: Source): void {
    for (const element of elementsIn(source.body)) {
      if (element.kind === 'macro' || element.kind === 'function')
        this.macros.set(element.name, { definition: element, source })
      else if ((element.kind === 'assign' || element.kind === 'capture') && element.reach === 'assign')
        this.variables.add(element.name)
    }
  }
}

/** The template that an `#include` or `#import` names. A step `*` stands for this folder or any above it. */
export function findTemplate(build: Build, from: string, reference: string): Source | undefined {
  const [before, after] = reference.split(/(?:^|(?<=\/))\*\//, 2)
  if (after === undefined) return sourceAt(build, resolvePath(from, reference))
  for (let folder = resolvePath(from, `${before}.`); ; folder = posix.dirname(folder)) {
    const source = sourceAt(build, posix.join(folder, after))
    if (source || folder === '/') return source
  }
}

/** The URI in `JspTaglibs["..."]`. */
export function taglibUri(term: Term): string | undefined {
  if (term.kind !== 'index' || term.target.kind !== 'name' || term.target.name !== 'JspTaglibs') return undefined
  return term.index.kind === 'literal' ? String(term.index.value) : undefined
}
