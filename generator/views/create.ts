import { type Code, code } from '../../templates/code.js'
import { unknownType } from '../classes/types.js'
import { missingInclude } from '../diagnostics/catalogue/views.js'
import type { Scope } from '../expressions/scope.js'
import { type Build, premise } from '../link/build.js'
import { failure } from '../link/failure.js'
import { Memo } from '../memory/memo.js'
import { referencesOf } from './references.js'
import { renderFunctions } from './render/functions.js'
import { respondWith } from './respond.js'
import { endsWithAny, frontEndOf, treeOf, viewSources } from './sources.js'
import type { Views } from './views.js'

const sortedPaths = premise((build) => [...viewSources(build).keys()].filter(build.views.has).sort())

export function createViews(build: Build): Views {
  const compiles = (path: string): boolean | undefined => renderFunctions(build).compiles(path)
  // For a view whose action is not known, in which any name may be right.
  const openScope: Scope = {
    build,
    stack: [{ code: code`context.previous?.action`, type: unknownType }],
    action: undefined,
    earlierActions: [],
    variables: new Map(),
  }

  const surveyed = new Memo<string, Code>(build.memory)
  const survey = (path: string): Code =>
    views.respond(path, openScope, { position: build.config.entry, namespace: undefined })

  const views: Views = {
    paths: () => sortedPaths(build),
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
      const hasCallers = (): boolean =>
        build.memory.ask(() => compiles(path) !== undefined || referencesOf(build).views.has(path))
      return respondWith(view, scope.stack.length === 0 && hasCallers() ? openScope : scope, use)
    },
    embeddedActions: () => referencesOf(build).actions,
    survey() {
      for (const path of views.paths()) if (compiles(path) === undefined) surveyed.get(path, survey)
      return { total: views.paths().length, compiled: views.paths().filter((path) => compiles(path)).length }
    },
  }
  return views
}
