import { posix } from 'node:path'
import type { JavaLayout } from './discover.js'
import { isLeftover, sourceFoldersOf } from './modules.js'
import { isBelow, type SourceTree } from './tree.js'

/** The files that go into the new project as they are. */
export interface Copies {
  /** From a path in the project to one in the tree. */
  readonly files: ReadonlyMap<string, string>
  readonly sourceRoots: readonly string[]
  /** The entry file in the project, unless the build finds it by itself. */
  readonly config: string | undefined
}

const isJavaOnly = (path: string): boolean => /\.(?:java|class|jar|war)$/.test(path)

/** The application's own folders become `src`. Each module that it depends on stays a root, as its jar was. */
export function planCopies(tree: SourceTree, layout: JavaLayout): Copies {
  const files = new Map<string, string>()
  const copy = (from: string, to: string, keeps: (name: string, path: string) => boolean): void => {
    for (const path of tree.below(from)) {
      const name = posix.relative(from, path)
      if (!isJavaOnly(path) && !files.has(`${to}/${name}`) && keeps(name, path)) files.set(`${to}/${name}`, path)
    }
  }
  const roots = [...layout.sources, ...layout.webRoots]
  const isOwn = (root: string, path: string): boolean =>
    !roots.some((other) => other !== root && isBelow(root, other) && isBelow(other, path))
  // A root that is the whole project also holds its build files and their output.
  const isCurrent = (root: string, name: string): boolean =>
    root !== layout.module || !/^(?:pom\.xml|build\.\w+|(?:target|build|out|bin|nbproject)\/.*)$/.test(name)

  for (const root of layout.sources) {
    const isSource = (name: string): boolean => posix.basename(root) !== 'src' || !isLeftover(`src/${name}`)
    copy(root, 'src', (name, path) => isOwn(root, path) && isCurrent(root, name) && isSource(name))
  }
  for (const root of layout.webRoots) {
    copy(
      root,
      'webapp',
      (name, path) => isOwn(root, path) && isCurrent(root, name) && !/^WEB-INF\/(?:classes|lib)\//.test(name),
    )
  }
  const sourceRoots = ['src']
  for (const module of layout.dependencies) {
    const before = files.size
    const root = `modules/${posix.basename(module)}`
    for (const folder of sourceFoldersOf(tree, module)) if (!roots.includes(folder)) copy(folder, root, () => true)
    if (files.size > before && !sourceRoots.includes(root)) sourceRoots.push(root)
  }

  const entry = [...files].find(([, path]) => path === layout.config)?.[0]
  const isUsual = entry === 'src/struts.xml' || (entry === 'src/xwork.xml' && !files.has('src/struts.xml'))
  return { files, sourceRoots, config: isUsual ? undefined : entry }
}
