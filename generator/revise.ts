import type { ClassReader } from './classes/reader.js'
import type { Collector } from './diagnostics/collector.js'
import type { Build } from './link/build.js'
import { premisesHold } from './link/premises.js'
import { staticFiles } from './link/web-files.js'
import { reviseView } from './views/revise.js'
import { viewSources } from './views/sources.js'

/** A finished build, with what it came to. */
export interface Linked {
  readonly build: Build
  readonly reader: ClassReader
  readonly collector: Collector
  readonly modules: ReadonlyMap<string, string>
}

/**
 * Most edits stay inside one method or one view. This brings a build up to date with such edits, and says whether
 * its modules have to be printed again. When in any doubt it gives `'link'`, and the build must be thrown away.
 */
export function revise(linked: Linked, edited: readonly string[]): 'done' | 'print' | 'link' {
  const { build, reader, collector, modules } = linked
  if (edited.some((path) => build.config.inputs.includes(path))) return 'link'
  // Which routes are ready during a migration depends on every call in the application.
  if (build.classes.mentions(/\bNotPortedError\b/)) return 'link'
  const reportsBefore = collector.count
  const reported = JSON.stringify(collector.all())
  const isReported = (path: string): boolean => reported.includes(JSON.stringify(path).slice(1, -1))
  const isCited = (path: string): boolean => [...modules.values()].some((text) => text.includes(`${path}:`))

  const sources = [...reader.edited]
  const effect = reader.effectOfEdits()
  if (effect === 'facts') return 'link'
  if (effect === 'positions' && sources.some((path) => isReported(path) || isCited(path))) return 'link'

  let hasNewCode = false
  for (const path of edited.filter((path) => !sources.includes(path))) {
    if (isReported(path)) return 'link'
    const views = [...viewSources(build)].filter(([, { file }]) => file === path)
    if (views.length === 0 && !isAsset(build, path)) return 'link'
    if (!views.every(([webPath]) => reviseView(build, webPath))) return 'link'
    hasNewCode ||= views.length > 0
  }
  if (!premisesHold(build) || collector.count > reportsBefore) return 'link'
  return hasNewCode ? 'print' : 'done'
}

/** A file that is served as it is, and that the build has never looked into. */
function isAsset(build: Build, path: string): boolean {
  return !build.files.wasRead(path) && [...staticFiles(build).values()].includes(path)
}
