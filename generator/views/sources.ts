import { posix } from 'node:path'
import { type Build, perBuildLookup, perKey } from '../link/build.js'
import { isAlike } from '../memory/alike.js'
import type { Memory } from '../memory/memory.js'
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
export const viewSources: (build: Build) => ReadonlyMap<string, ViewSource> = perBuildLookup(({ files }) => {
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

/** A view as it was read in this link. Its users depend on all of it, so most take `treeOf`. */
export const readTree = perKey((build, path: string): ViewTree => {
  const { file, frontEnd } = viewSources(build).get(path) as ViewSource
  return frontEnd.read(path, file, build)
})

/** A tree that stays one object while its file is edited. Only who reads its nodes depends on them. */
export class LiveTree implements ViewTree {
  constructor(
    private readonly memory: Memory,
    readonly path: string,
    private readonly present: () => ViewTree,
  ) {}

  get nodes(): ViewTree['nodes'] {
    return this.memory.ask(() => this.present().nodes)
  }

  get faults(): ViewTree['faults'] {
    return this.memory.ask(() => this.present().faults, isAlike)
  }

  get contentType(): string | undefined {
    return this.memory.ask(() => this.present().contentType)
  }
}

const liveTrees = perKey((build, path: string) => new LiveTree(build.memory, path, () => readTree(build, path)))

export function treeOf(build: Build, path: string): ViewTree | undefined {
  if (!viewSources(build).has(path)) return undefined
  // Reading it reports what is wrong with the file.
  build.memory.ask(() => void readTree(build, path))
  return liveTrees(build, path)
}

/** The web path that a reference in a view means. It cannot climb above the web root. */
export function resolvePath(from: string, reference: string): string {
  const path = reference.trim().replaceAll('\\', '/')
  return posix.join('/', path.startsWith('/') ? '' : posix.dirname(from), path)
}
