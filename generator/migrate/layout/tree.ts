import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { isAbsolute, join, posix, relative, sep } from 'node:path'

/** Whether a path on the disk is a folder or lies in it. */
export function liesIn(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}

/** The same for paths in a tree, whose top is `.`. */
export const isBelow = (folder: string, path: string): boolean =>
  folder === '.' || path === folder || path.startsWith(`${folder}/`)

/** A Java application's folder, which is only ever read. Its paths are relative, with forward slashes. */
export class SourceTree {
  /** Sorted, without hidden ones. */
  readonly files: string[] = []
  /** Symbolic links that lead out of the folder, or nowhere. They are not followed. */
  readonly strayLinks: string[] = []
  readonly #known: ReadonlySet<string>

  constructor(readonly root: string) {
    this.#walk('.', [])
    this.#known = new Set(this.files)
  }

  has(path: string): boolean {
    return this.#known.has(path)
  }

  below(folder: string): string[] {
    return this.files.filter((path) => isBelow(folder, path))
  }

  bytes(path: string): Buffer {
    return readFileSync(join(this.root, path))
  }

  /** For a look at a build file: only its ASCII is right, and a missing one is empty. */
  glance(path: string): string {
    const isFile = statSync(join(this.root, path), { throwIfNoEntry: false })?.isFile()
    return isFile ? this.bytes(path).toString('latin1') : ''
  }

  #walk(folder: string, ancestors: readonly string[]): void {
    const real = realpathSync(join(this.root, folder))
    if (ancestors.includes(real)) return
    for (const entry of readdirSync(real, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules' || entry.name === 'CVS') continue
      const path = posix.join(folder, entry.name)
      const kind = entry.isSymbolicLink() ? this.#target(path) : entry
      if (kind?.isDirectory()) this.#walk(path, [...ancestors, real])
      else if (kind?.isFile()) this.files.push(path)
    }
  }

  #target(link: string): ReturnType<typeof statSync> {
    try {
      const target = realpathSync(join(this.root, link))
      if (liesIn(this.root, target)) return statSync(target)
    } catch {
      // A broken link, or a circle of them.
    }
    this.strayLinks.push(link)
    return undefined
  }
}
