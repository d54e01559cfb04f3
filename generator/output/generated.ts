import { existsSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { header } from '../../templates/modules.js'
import { cached } from '../classes/lazy.js'
import type { ProjectFiles } from '../project/files.js'
import { UsageError } from '../project/options.js'
import { stampOf } from '../project/stamp.js'
import { createFile, removeStale, writeFile, writeIfChanged } from './write.js'

export interface GeneratedChange {
  /** The files that were written or removed, by path in the generated folder. */
  readonly changed: readonly string[]
  /** Puts the folder back as it was. */
  undo(): void
}

interface Seen {
  readonly stamp: string
  readonly text: string
}

/** In watch mode, a file is read again only if the disk says that it has changed. */
const seenFiles = new WeakMap<ProjectFiles, Map<string, Seen>>()

/** Makes the generated folder hold these modules. A file that Gusset did not write is never replaced or removed. */
export function writeGenerated(files: ProjectFiles, modules: ReadonlyMap<string, string>): GeneratedChange {
  const folder = files.absolute(files.layout.generated)
  const isOurs = (content: string | undefined): boolean => content?.startsWith(header) ?? false
  const seen = cached(seenFiles, files, () => new Map<string, Seen>())
  const isThere = existsSync(folder)
  const contentOf = (name: string): string | undefined => {
    const path = `${folder}/${name}`
    const stats = isThere ? statSync(path, { throwIfNoEntry: false }) : undefined
    if (!stats) return undefined
    const stamp = stampOf(stats)
    const known = seen.get(name)
    if (known?.stamp === stamp) return known.text
    const text = readFileSync(path, 'utf8')
    const wanted = modules.get(name)
    // Sharing the module's string makes the next comparison instant.
    seen.set(name, { stamp, text: text === wanted ? wanted : text })
    return text
  }

  const before = new Map<string, string | undefined>()
  for (const [name, text] of modules) {
    const present = contentOf(name)
    if (present === text) continue
    if (present && !isOurs(present) && !isOurs(contentOf('definition.ts'))) {
      throw new UsageError(
        `${files.layout.generated}/${name} was not written by Gusset. Move it: the build needs that name.`,
      )
    }
    before.set(name, present)
  }
  // Removal comes first, in case a name has only changed its case on a file system that ignores case.
  removeStale(folder, (name) => {
    const present = modules.has(name) ? undefined : contentOf(name)
    if (isOurs(present)) before.set(name, present)
    return isOurs(present)
  })
  for (const [name, text] of modules) {
    if (before.has(name)) (isThere ? writeFile : createFile)(`${folder}/${name}`, text)
  }

  return {
    changed: [...before.keys()],
    undo() {
      removeStale(folder, (name) => before.has(name) && before.get(name) === undefined)
      for (const [name, text] of before) if (text !== undefined) writeIfChanged(join(folder, name), text)
    },
  }
}
