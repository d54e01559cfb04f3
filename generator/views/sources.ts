import { posix } from 'node:path'
import { type Build, perBuild } from '../link/build.js'
import { frontEnds } from './front-ends.js'
import type { FrontEnd, ViewTree } from './tree.js'

interface ViewSource {
  readonly file: string
  readonly frontEnd: FrontEnd
}

export function endsWithAny(path: string, extensions: readonly string[] = []): boolean {
  const lower = path.toLowerCase()
  return extensions.some((extension) => lower.endsWith(extension))
}

export const frontEndOf = (path: string): FrontEnd | undefined =>
  frontEnds().find(({ extensions }) => endsWithAny(path, extensions))

/** Every view and every part of one, by its web path. */
export const viewSources: (build: Build) => ReadonlyMap<string, ViewSource> = perBuild(({ files }) => {
  const sources = new Map<string, ViewSource>()
  for (const [name, file] of files.resources()) {
    const frontEnd = frontEndOf(name)
    if (frontEnd?.readsSourceRoots) sources.set(`/${name}`, { file, frontEnd })
  }
  for (const [path, file] of files.webFiles()) {
    const frontEnd = frontEndOf(path)
    if (frontEnd) sources.set(path, { file, frontEnd })
  }
  return sources
})

const trees = perBuild(() => new Map<string, ViewTree>())

export function treeOf(build: Build, path: string): ViewTree | undefined {
  const source = viewSources(build).get(path)
  if (!source) return undefined
  const tree = trees(build).get(path) ?? source.frontEnd.read(path, source.file, build)
  trees(build).set(path, tree)
  return tree
}

/** Reads a view again, after an edit. */
export function rereadTree(build: Build, path: string): ViewTree | undefined {
  trees(build).delete(path)
  return treeOf(build, path)
}

/** The views whose source another view reads as a part of its own. */
export const borrowedSources: (build: Build) => Set<string> = perBuild(() => new Set())

/** The web path that a reference in a view means. It cannot climb above the web root. */
export function resolvePath(from: string, reference: string): string {
  const path = reference.trim().replaceAll('\\', '/')
  return posix.join('/', path.startsWith('/') ? '' : posix.dirname(from), path)
}
