import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { defaultFileLimits, type FileLimits } from '../config/limits.js'
import { fileLimitExceeded } from '../diagnostics/catalogue/files.js'
import type { Diagnostic, Report } from '../diagnostics/diagnostic.js'

/** Every path but `root` is relative to it, with forward slashes. */
export interface ProjectLayout {
  readonly root: string
  readonly sourceRoots: readonly string[]
  readonly webRoot: string
  /** The entry file, if the user named one. */
  readonly config: string | undefined
  readonly out: string
  readonly generated: string
}

/** Its result may depend on nothing but its arguments, because it is kept until the file changes. */
export type Parser<T> = (bytes: Uint8Array, path: string, report: Report, limits: FileLimits) => T

interface Parsed<T = unknown> {
  readonly value: T | undefined
  readonly diagnostics: readonly Diagnostic[]
  readonly limits: FileLimits
}

interface Opened {
  readonly file: string
  /** None if there is no such file. */
  readonly size: number | undefined
  /** Read when the first parser needs them. */
  bytes?: Uint8Array | undefined
  readonly results: Map<Parser<unknown>, Parsed>
}

/** The build's only view of the disk. It outlives a build, so that watch mode reads only what changed. */
export class ProjectFiles {
  /** Set from the constants, once they are read. */
  limits: FileLimits = defaultFileLimits
  readonly #listings = new Map<string, ReadonlyMap<string, string>>()
  readonly #opened = new Map<string, Opened>()
  #resources: ReadonlyMap<string, string> | undefined
  #webFiles: ReadonlyMap<string, string> | undefined

  constructor(readonly layout: ProjectLayout) {}

  absolute(path: string): string {
    return resolve(this.layout.root, path)
  }

  /** The classpath: from `shop/messages.properties` to its path. The first source root wins. */
  resources(): ReadonlyMap<string, string> {
    if (this.#resources) return this.#resources
    const resources = new Map<string, string>()
    for (const root of this.layout.sourceRoots) {
      for (const [name, path] of this.list(root)) if (!resources.has(name)) resources.set(name, path)
    }
    this.#resources = resources
    return resources
  }

  /** The web root: from `/WEB-INF/home.jsp` to its path. */
  webFiles(): ReadonlyMap<string, string> {
    this.#webFiles ??= new Map([...this.list(this.layout.webRoot)].map(([name, path]) => [`/${name}`, path]))
    return this.#webFiles
  }

  /** The files below a folder, by their names in it, in an order that no locale changes. */
  list(folder: string): ReadonlyMap<string, string> {
    const listing = this.#listings.get(folder) ?? new Map(this.#walk(folder, '', []))
    this.#listings.set(folder, listing)
    return listing
  }

  read(path: string): Uint8Array | undefined {
    const file = this.absolute(path)
    return statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file) : undefined
  }

  /** The parser's result, or nothing if there is no such file. What the parser reported is reported each time. */
  parse<T>(path: string, parser: Parser<T>, report: Report): T | undefined {
    const { value, diagnostics } = this.parsed(path, parser)
    for (const diagnostic of diagnostics) report(diagnostic)
    return value
  }

  /** The same object until the file changes. */
  parsed<T>(path: string, parser: Parser<T>): Parsed<T> {
    const opened = this.#opened.get(path) ?? this.#open(path)
    let parsed = opened.results.get(parser)
    if (!parsed || (parsed.limits !== this.limits && !isDeepStrictEqual(parsed.limits, this.limits))) {
      parsed = this.#parseAnew(path, opened, parser)
      opened.results.set(parser, parsed)
    }
    return parsed as Parsed<T>
  }

  /** Forgets a file that was edited. */
  invalidate(path: string): void {
    this.#opened.delete(path)
  }

  /** Forgets which files exist, after one was added or removed. */
  invalidateListings(): void {
    this.#listings.clear()
    this.#resources = undefined
    this.#webFiles = undefined
  }

  #open(path: string): Opened {
    const file = this.absolute(path)
    const stats = statSync(file, { throwIfNoEntry: false })
    const opened = { file, size: stats?.isFile() ? stats.size : undefined, results: new Map() }
    this.#opened.set(path, opened)
    return opened
  }

  #parseAnew(path: string, opened: Opened, parser: Parser<unknown>): Parsed {
    const { limits } = this
    if (opened.size === undefined) return { value: undefined, diagnostics: [], limits }
    if (opened.size > limits.fileSize) {
      const start = { file: path, line: 1, column: 1 }
      const diagnostic = fileLimitExceeded(start, 'The size of this file, in bytes,', 'fileSize', limits.fileSize)
      return { value: undefined, diagnostics: [diagnostic], limits }
    }
    const diagnostics: Diagnostic[] = []
    opened.bytes ??= readFileSync(opened.file)
    const value = parser(opened.bytes, path, (diagnostic) => diagnostics.push(diagnostic), limits)
    return { value, diagnostics, limits }
  }

  *#walk(folder: string, prefix: string, ancestors: readonly string[]): Generator<[string, string]> {
    const directory = this.absolute(folder)
    if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) return
    const real = realpathSync(directory)
    if (ancestors.includes(real)) return
    for (const entry of readdirSync(directory, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = folder === '.' ? entry.name : `${folder}/${entry.name}`
      if (this.ignores(entry.name, path)) continue
      const kind = entry.isSymbolicLink() ? statSync(this.absolute(path), { throwIfNoEntry: false }) : entry
      if (kind?.isDirectory()) yield* this.#walk(path, `${prefix}${entry.name}/`, [...ancestors, real])
      else if (kind?.isFile()) yield [prefix + entry.name, path]
    }
  }

  /** Whether a file or folder, by its own name and its path, is none of the application's sources. */
  ignores(name: string, path: string): boolean {
    return name.startsWith('.') || name === 'node_modules' || path === this.layout.out || path === this.layout.generated
  }
}
