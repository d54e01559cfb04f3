import { code } from '../../templates/code.js'
import { unknownType } from '../classes/types.js'
import { missingInclude } from '../diagnostics/catalogue/views.js'
import type { Scope } from '../expressions/scope.js'
import type { Build } from '../link/build.js'
import { failure } from '../link/failure.js'
import { embeddedActionsOf } from './embedded-actions.js'
import { renderFunctions } from './render/functions.js'
import { respondWith } from './respond.js'
import { endsWithAny, frontEndOf, treeOf, viewSources } from './sources.js'
import type { Views } from './views.js'

export function createViews(build: Build): Views {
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
      return view
        ? respondWith(view, scope, use)
        : failure(build, missingInclude(use.position, path, views.paths()), 404)
    },
    embeddedActions: () => embeddedActionsOf(build),
    survey() {
      const functions = renderFunctions(build)
      // No action is known for them, so any name may be right.
      const scope: Scope = {
        build,
        stack: [{ code: code`context.action`, type: unknownType }],
        action: undefined,
        earlierActions: [],
        variables: new Map(),
      }
      const unused = views.paths().filter((path) => functions.compiles(path) === undefined)
      for (const path of unused) {
        if (functions.compiles(path) === undefined)
          views.respond(path, scope, { position: build.config.entry, namespace: undefined })
      }
      return { total: views.paths().length, compiled: views.paths().filter((path) => functions.compiles(path)).length }
    },
  }
  return views
}
