import type { Page } from '../page.js'
import type { FrontEnd } from '../tree.js'
import { directive, type Unit } from './environment.js'
import { inheritance } from './includes.js'
import { lower } from './lower.js'
import { Namespace } from './namespace.js'
import { extensions, type Source, sourceAt } from './source.js'

export const freemarker: FrontEnd = {
  extensions,
  readsSourceRoots: true,
  read(path, file, build) {
    const source = sourceAt(build, path)
    const nodes = source ? [directive({ file, line: 1, column: 1 }, [], (page) => render(source, page))] : []
    return { path, nodes, faults: source?.faults ?? [] }
  },
}

/** A template becomes nodes only when it is compiled, because its includer decides which macros it can call. */
function render(source: Source, page: Page): void {
  const inherited = page.enclosing(inheritance)
  const namespace = inherited?.namespace.copy() ?? new Namespace()
  namespace.declare(source)
  const unit: Unit = {
    page,
    settings: new Map(inherited?.settings),
    imported: new Map(),
    started: new Set(),
    locals: 0,
    expansions: 0,
  }
  page.render(lower(source.body, { unit, source, namespace, locals: new Map(), escapes: source.escapes, exits: {} }))
}
