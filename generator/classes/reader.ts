import { relative } from 'node:path'
import { ts } from 'ts-morph'
import type { ProjectFiles } from '../project/files.js'
import { runtimePaths } from '../project/installation.js'
import { ApplicationClasses, type EditEffect } from './classes.js'
import { Compilation } from './compilation.js'
import { isClassSource } from './exports.js'
import type { Classes } from './facts.js'
import { SourceHost } from './host.js'
import { readSettings, toPosix } from './settings.js'

/** Reads the application's TypeScript. It outlives a build, so that watch mode parses only what changed. */
export class ClassReader {
  readonly #files: ProjectFiles
  readonly #parsed = new Map<string, ts.SourceFile | undefined>()
  /** Since the last build or revision. */
  readonly edited = new Set<string>()
  #host: SourceHost | undefined
  #program: ts.Program | undefined
  #compilation: Compilation | undefined
  #classes: ApplicationClasses | undefined

  constructor(files: ProjectFiles) {
    this.#files = files
  }

  read(): Classes {
    this.edited.clear()
    this.#classes = new ApplicationClasses(this.#compile())
    return this.#classes
  }

  /** Whether the last `read` still stands after the edits, which then count as dealt with. */
  effectOfEdits(): EditEffect {
    const paths = [...this.edited]
    this.edited.clear()
    return paths.length === 0 ? 'none' : (this.#classes?.effectOfEdits(this.#compile(), paths) ?? 'facts')
  }

  #compile(): Compilation {
    this.#host ??= new SourceHost(this.#files, readSettings(this.#files), this.#parsed)
    const rootNames = this.#rootNames(this.#host)
    if (!this.#compilation || rootNames.join() !== this.#program?.getRootFileNames().join()) {
      const host = this.#host
      this.#program = ts.createProgram({ rootNames, options: host.settings.options, host, oldProgram: this.#program })
      this.#compilation = new Compilation(this.#files, host, this.#program)
    }
    return this.#compilation
  }

  /** The files outside node_modules that the last reading depended on, also those beyond the source roots. */
  inputs(): readonly string[] {
    const names = [...(this.#host?.settings.sources ?? []), ...this.#parsed.keys()]
    const paths = names.map((name) => toPosix(relative(this.#files.absolute('.'), name)))
    return paths.filter((path) => !path.split('/').includes('node_modules')).sort()
  }

  /** Forgets a file that was edited, added or removed. Any path may be given. */
  invalidate(path: string): void {
    const fileName = toPosix(this.#files.absolute(path))
    const isSettings = this.#host?.settings.sources.includes(fileName) || /\/package(?:-lock)?\.json$/.test(fileName)
    if (!isSettings && !this.#parsed.has(fileName) && !this.#mayBeNewModule(fileName)) return
    this.edited.add(path)
    const isEdit = this.#parsed.get(fileName) !== undefined && ts.sys.fileExists(fileName)
    this.#compilation = undefined
    if (isSettings) this.#parsed.clear()
    else this.#parsed.delete(fileName)
    if (isEdit && !isSettings) return
    // An import anywhere may now lead to another file.
    this.#host = undefined
    this.#program = undefined
  }

  /** The scripts of the web root are for browsers, and the output is never read. */
  #mayBeNewModule(fileName: string): boolean {
    const isStatic = fileName.startsWith(`${toPosix(this.#files.absolute(this.#files.layout.webRoot))}/`)
    return !this.#host?.isHidden(fileName) && (isStatic ? /\.[cm]?tsx?$/ : /\.(?:[cm]?[jt]sx?|json)$/).test(fileName)
  }

  #rootNames(host: SourceHost): string[] {
    const { sourceRoots, webRoot } = this.#files.layout
    const sources = sourceRoots.flatMap((root) => [...this.#files.list(root).values()]).filter(isClassSource)
    const views = [...this.#files.list(webRoot).values()].filter((path) => path.endsWith('.view.ts'))
    const paths = [...sources, ...views].map((path) => this.#files.absolute(path))
    const { nodeTypes, ambientFiles } = host.settings
    const ambient = ambientFiles.filter((fileName) => !host.isHidden(fileName))
    return [...new Set([nodeTypes, runtimePaths('types').get('gusset') ?? '', ...ambient, ...paths].map(toPosix))]
  }
}
