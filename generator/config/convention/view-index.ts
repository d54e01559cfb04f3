import { posix } from 'node:path'
import type { ProjectFiles } from '../../project/files.js'

export interface ViewFile {
  /** As a result names it: `/WEB-INF/content/hello.jsp`. */
  readonly location: string
  /** The location without its extension. */
  readonly stem: string
  readonly type: string
  /** In the project. */
  readonly path: string
}

const resultTypes: readonly (readonly [extension: string, type: string])[] = [
  ['.view.ts', 'dispatcher'],
  ['.jsp', 'dispatcher'],
  ['.jspx', 'dispatcher'],
  ['.ftl', 'freemarker'],
  ['.vm', 'velocity'],
  ['.html', 'dispatcher'],
  ['.htm', 'dispatcher'],
]

/** The result type that shows a file. */
export function resultTypeOf(location: string): string | undefined {
  return resultTypes.find(([extension]) => location.endsWith(extension))?.[1]
}

/** The application's views, by the names that convention derives. */
export class ViewIndex {
  readonly #byStem = new Map<string, ViewFile>()
  readonly #byAction = new Map<string, Map<string, ViewFile>>()

  /** `separator` stands between an action's name and a result code: `-`, or `/` if each action has a folder. */
  constructor(files: ProjectFiles, separator: string) {
    const onClasspath = [...files.resources()].map(([name, path]) => [`/${name}`, path] as const)
    for (const [extension, type] of resultTypes) {
      for (const [location, path] of [...files.webFiles(), ...(/^\.(ftl|view)/.test(extension) ? onClasspath : [])]) {
        if (location.endsWith(extension))
          this.#add({ location, stem: location.slice(0, -extension.length), type, path }, separator)
      }
    }
  }

  find(stem: string): ViewFile | undefined {
    return this.#byStem.get(stem)
  }

  /** For `/content/edit`, the views `/content/edit-<code>` by their codes. */
  byResultCode(stem: string): ReadonlyMap<string, ViewFile> {
    return this.#byAction.get(stem) ?? new Map()
  }

  below(folder: string): ViewFile[] {
    return [...this.#byStem.values()].filter(({ stem }) => stem.startsWith(posix.join(folder, '/')))
  }

  #add(view: ViewFile, separator: string): void {
    const { stem } = view
    if (this.#byStem.has(stem)) return
    this.#byStem.set(stem, view)
    for (let index = stem.lastIndexOf('/'); index < stem.length; index++) {
      if (!stem.startsWith(separator, index)) continue
      const action = stem.slice(0, index)
      this.#byAction.set(
        action,
        (this.#byAction.get(action) ?? new Map()).set(stem.slice(index + separator.length), view),
      )
    }
  }
}
