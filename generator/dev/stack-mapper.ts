import { SourceMap } from 'node:module'
import { dirname, relative, resolve, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Position } from '../diagnostics/diagnostic.js'
import type { ProjectFiles } from '../project/files.js'
import { runtimeFolder } from '../project/installation.js'
import { escapeRegExp } from '../shared/strings.js'
import type { DevBundle } from './bundler.js'

/** Turns places in the bundle into places in the user's sources, views and configuration. */
export class StackMapper {
  readonly #place: RegExp
  #map: SourceMap | undefined

  constructor(
    private readonly bundle: DevBundle,
    private readonly modules: ReadonlyMap<string, string>,
    private readonly files: ProjectFiles,
  ) {
    const spellings = [pathToFileURL(bundle.file).href, bundle.file].map(escapeRegExp).join('|')
    this.#place = new RegExp(`(?:${spellings}):(\\d+)(?::(\\d+))?`, 'g')
  }

  rewrite(text: string): string {
    return text.replace(this.#place, (whole, line, column = '1') => {
      const position = this.#original(Number(line), Number(column))
      return position ? `${position.file}:${position.line}:${position.column}` : whole
    })
  }

  /** The innermost frame that is in one of the application's own files. */
  culprit(stack: string): Position | undefined {
    const positions = [...stack.matchAll(this.#place)].map(([, line, column]) =>
      this.#original(Number(line), Number(column ?? 1)),
    )
    return positions.find((position) => position && !/^gusset\/|(^|\/)node_modules\//.test(position.file))
  }

  #original(line: number, column: number): Position | undefined {
    this.#map ??= new SourceMap(JSON.parse(this.bundle.sourceMap()))
    const entry = this.#map.findEntry(line - 1, column - 1)
    if (!('originalSource' in entry)) return undefined
    const path = resolve(dirname(this.bundle.file), decodeSource(entry.originalSource))
    const inRuntime = relative(runtimeFolder, path)
    const file = (inRuntime.startsWith('..') ? relative(this.files.layout.root, path) : `gusset/${inRuntime}`)
      .split(sep)
      .join('/')
    return this.#behindGenerated({ file, line: entry.originalLine + 1, column: entry.originalColumn + 1 })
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

/** A source map's sources are URLs, though not every tool encodes them. */
function decodeSource(source: string): string {
  try {
    return decodeURIComponent(source)
  } catch {
    return source
  }
}
