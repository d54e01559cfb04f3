import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { header } from '../../templates/modules.js'
import type { ProjectFiles } from '../project/files.js'
import { UsageError } from '../project/options.js'
import { removeStale, writeFile, writeIfChanged } from './write.js'

export interface GeneratedChange {
  /** The files that were written or removed, by path in the generated folder. */
  readonly changed: readonly string[]
  /** Puts the folder back as it was. */
  undo(): void
}

/** Makes the generated folder hold these modules. A file that Gusset did not write is never replaced or removed. */
export function writeGenerated(files: ProjectFiles, modules: ReadonlyMap<string, string>): GeneratedChange {
  const folder = files.absolute(files.layout.generated)
  const isOurs = (content: string | undefined): boolean => content?.startsWith(header) ?? false
  const contentOf = (name: string): string | undefined => {
    const path = join(folder, name)
    return existsSync(path) ? readFileSync(path, 'utf8') : undefined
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
  for (const [name, text] of modules) if (before.has(name)) writeFile(join(folder, name), text)

  return {
    changed: [...before.keys()],
    undo() {
      removeStale(folder, (name) => before.has(name) && before.get(name) === undefined)
      for (const [name, text] of before) if (text !== undefined) writeIfChanged(join(folder, name), text)
    },
  }
}
