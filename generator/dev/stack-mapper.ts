import { relative, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Position } from '../diagnostics/diagnostic.js'
import type { ProjectFiles } from '../project/files.js'
import { runtimeFolder } from '../project/installation.js'
import { escapeRegExp } from '../shared/strings.js'
import type { Script } from './source-maps.js'

/** What keeps the names of generated functions apart in the server's script. */
const numberOfFunction = /\$\d+(?=(?: \[as \S+\])? \([^\n]{0,1000}?\.gusset.server\.mjs:)/g

/** Turns places in the scripts into places in the user's sources, views and configuration. */
export class StackMapper {
  readonly #place: RegExp
  /** By each way that a stack trace spells them. */
  readonly #scripts: ReadonlyMap<string, Script>

  constructor(
    scripts: readonly Script[],
    private readonly modules: ReadonlyMap<string, string>,
    private readonly files: ProjectFiles,
  ) {
    this.#scripts = new Map(
      scripts.flatMap((script) => [pathToFileURL(script.path).href, script.path].map((name) => [name, script])),
    )
    const spellings = [...this.#scripts.keys()].map(escapeRegExp).join('|')
    this.#place = new RegExp(`(${spellings}):(\\d+)(?::(\\d+))?`, 'g')
  }

  rewrite(text: string): string {
    return text.replace(numberOfFunction, '').replace(this.#place, (whole, script, line, column = '1') => {
      const position = this.#original(script, Number(line), Number(column))
      return position ? `${position.file}:${position.line}:${position.column}` : whole
    })
  }

  /** The innermost frame that is in one of the application's own files. */
  culprit(stack: string): Position | undefined {
    const positions = [...stack.matchAll(this.#place)].map(([, script = '', line, column]) =>
      this.#original(script, Number(line), Number(column ?? 1)),
    )
    return positions.find((position) => position && !/^gusset\/|(^|\/)node_modules\//.test(position.file))
  }

  #original(script: string, line: number, column: number): Position | undefined {
    const place = this.#scripts.get(script)?.original(line, column)
    if (!place) return undefined
    const inRuntime = relative(runtimeFolder, place.path)
    const file = (inRuntime.startsWith('..') ? relative(this.files.layout.root, place.path) : `gusset/${inRuntime}`)
      .split(sep)
      .join('/')
    return this.#behindGenerated({ file, line: place.line, column: place.column })
  }

  /** Generated code says in comments which line of a view or of the configuration each part came from. */
  #behindGenerated(position: Position): Position {
    const prefix = `${this.files.layout.generated}/`
    const text = position.file.startsWith(prefix) ? this.modules.get(position.file.slice(prefix.length)) : undefined
    for (const line of text?.split('\n', position.line).reverse() ?? []) {
      const [, file, number] = /^\s*\/\/ (.+?):(\d+)(?: |$)/.exec(line) ?? []
      if (file) return { file, line: Number(number), column: 1 }
      if (line === '') break
    }
    return position
  }
}
