import { code } from '../../templates/code.js'
import { unknownType } from '../classes/types.js'
import { missingInclude } from '../diagnostics/catalogue/views.js'
import type { Scope } from '../expressions/scope.js'
import type { Build } from '../link/build.js'
import { failure } from '../link/failure.js'
import { referencesOf } from './references.js'
import { renderFunctions } from './render/functions.js'
import { respondWith } from './respond.js'
import { endsWithAny, frontEndOf, treeOf, viewSources } from './sources.js'
import type { Views } from './views.js'

export function createViews(build: Build): Views {
  const functions = renderFunctions(build)
  // For a view whose action is not known, in which any name may be right.
  const openScope: Scope = {
    build,
    stack: [{ code: code`context.previous?.action`, type: unknownType }],
    action: undefined,
    earlierActions: [],
    variables: new Map(),
  }
  let sorted: readonly string[] | undefined

  const views: Views = {
    paths: () => (sorted ??= [...viewSources(build).keys()].filter(views.has).sort()),
    has(path) {
      const source = viewSources(build).get(path)
      return source !== undefined && !endsWithAny(path, source.frontEnd.partExtensions)
    },
    isSource: (path) => frontEndOf(path) !== undefined,
    isPage: (path) => endsWithAny(path, frontEndOf(path)?.pageExtensions),
    respond(path, scope, use) {
      const view = treeOf(build, path)
      if (!view) return failure(build, missingInclude(use.position, path, views.paths()), 404)
      // A page that is written for an action, or to be included, has names that only its callers can answer for.
      const hasCallers = (): boolean => functions.compiles(path) !== undefined || referencesOf(build).views.has(path)
      return respondWith(view, scope.stack.length === 0 && hasCallers() ? openScope : scope, use)
    },
    embeddedActions: () => referencesOf(build).actions,
    survey() {
      const use = { position: build.config.entry, namespace: undefined }
      for (const path of views.paths()) if (functions.compiles(path) === undefined) views.respond(path, openScope, use)
      return { total: views.paths().length, compiled: views.paths().filter((path) => functions.compiles(path)).length }
    },
  }
  return views
}
