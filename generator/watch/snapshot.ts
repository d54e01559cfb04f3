import { readdirSync, statSync } from 'node:fs'
import { posix } from 'node:path'
import type { ProjectFiles } from '../project/files.js'
import { stampOf } from '../project/stamp.js'

/** What the disk looked like: a stamp for each file and folder that a build could depend on, by project path. */
export interface Snapshot {
  readonly files: ReadonlyMap<string, string>
  readonly folders: ReadonlyMap<string, number>
}

const rootFiles = [
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  ...['ts', 'mts', 'js', 'mjs'].map((ending) => `gusset.config.${ending}`),
]

/**
 * Events are lost, merged and misnamed when editors save atomically and git switches branch. So an event only prompts
 * a new snapshot, and what changed is read from the difference.
 */
export function takeSnapshot(project: ProjectFiles, inputs: Iterable<string>): Snapshot {
  const files = new Map<string, string>()
  const folders = new Map<string, number>()
  const { sourceRoots, webRoot, config } = project.layout
  const statOf = (path: string) => attempt(() => statSync(project.absolute(path)))

  function visit(path: string, ancestors: readonly number[]): void {
    const stats = statOf(path)
    if (stats?.isFile()) files.set(path, stampOf(stats))
    if (!stats?.isDirectory() || ancestors.includes(stats.ino)) return
    folders.set(path, stats.ino + stats.birthtimeMs)
    const within = [...ancestors, stats.ino]
    for (const name of attempt(() => readdirSync(project.absolute(path))) ?? []) {
      const child = path === '.' ? name : `${path}/${name}`
      if (!project.ignores(name, child)) visit(child, within)
    }
  }

  /** For what is not there yet, the nearest folder that is. */
  function watchAround(path: string): void {
    const folder = posix.dirname(path)
    const stats = folders.has(folder) ? undefined : statOf(folder)
    if (stats?.isDirectory()) folders.set(folder, stats.ino + stats.birthtimeMs)
    else if (!folders.has(folder) && folder !== path) watchAround(folder)
  }

  for (const path of [...sourceRoots, webRoot, ...rootFiles, ...(config ? [config] : []), ...inputs]) {
    if (!files.has(path)) visit(path, [])
    watchAround(path)
  }
  return { files, folders }
}

/** A file can vanish between any two calls. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}

export type Change = readonly [path: string, kind: 'edited' | 'added or removed']

export function changesBetween(before: Snapshot, after: Snapshot): Change[] {
  const changes: Change[] = []
  for (const [path, stamp] of after.files) {
    const earlier = before.files.get(path)
    if (earlier !== stamp) changes.push([path, earlier === undefined ? 'added or removed' : 'edited'])
  }
  for (const path of before.files.keys()) if (!after.files.has(path)) changes.push([path, 'added or removed'])
  return changes
}
