import { type EntryModule, printModules } from '../templates/modules.js'
import type { Classes } from './classes/facts.js'
import type { ClassReader } from './classes/reader.js'
import { loadConfiguration } from './config/load.js'
import type { Configuration } from './config/model.js'
import { createBuild } from './create-build.js'
import { Collector } from './diagnostics/collector.js'
import type { Diagnostic } from './diagnostics/diagnostic.js'
import { emitApplication } from './emit/application.js'
import type { Build } from './link/build.js'
import { ProjectFiles, type ProjectLayout } from './project/files.js'
import { type Linked, revise } from './revise.js'

export type Phase = 'Reading the configuration' | 'Reading the classes' | 'Linking' | 'Writing' | 'Bundling'

export interface Compilation {
  readonly diagnostics: readonly Diagnostic[]
  /** Absent if the configuration could not be read. */
  readonly config: Configuration | undefined
  readonly build: Build | undefined
  /** The generated files, by path in the generated folder. */
  readonly modules: ReadonlyMap<string, string>
  readonly views: { readonly total: number; readonly compiled: number }
  /** `build` is an earlier one, brought up to date. The lines and links that it could tell of may be out of date. */
  readonly isRevised?: boolean
}

export interface CompileOptions {
  /** Opens no class or view. */
  readonly configOnly?: boolean | undefined
  readonly isDev?: boolean | undefined
  readonly onPhase?: ((phase: Phase) => void) | undefined
}

/** After a switch of branch it is not worth asking of each file whether it matters. */
const mostEdits = 20

/** Read, link, check and emit, in memory. Kept alive, it reads again only what it is told has changed. */
export class Compiler {
  readonly files: ProjectFiles
  #reader: ClassReader | undefined
  #last: (Compilation & Linked & { readonly entries: readonly EntryModule[] }) | undefined
  readonly #edited = new Set<string>()

  constructor(layout: ProjectLayout) {
    this.files = new ProjectFiles(layout)
  }

  async compile({ configOnly = false, isDev = false, onPhase }: CompileOptions = {}): Promise<Compilation> {
    const { files } = this
    this.#last = undefined
    this.#edited.clear()
    const collector = new Collector()
    const { report } = collector
    let reading: Promise<Classes> | undefined
    const readClasses = (): Promise<Classes> => (reading ??= this.#readClasses())

    onPhase?.('Reading the configuration')
    const config = await loadConfiguration({ files, report, classes: configOnly ? undefined : readClasses })
    if (!config || configOnly) {
      return {
        diagnostics: collector.all(),
        config,
        build: undefined,
        modules: new Map(),
        views: { total: 0, compiled: 0 },
      }
    }

    onPhase?.('Reading the classes')
    const classes = await readClasses()
    onPhase?.('Linking')
    const build = createBuild({ files, config, classes, report, isDev })
    const entries = emitApplication(build)
    const modules = printModules(entries, files.layout.generated)
    const views = build.views.survey()
    for (const problem of classes.problems()) report(problem)
    const compilation = { diagnostics: collector.all(), config, build, modules, views }
    this.#last = this.#reader && { ...compilation, entries, collector, reader: this.#reader }
    return compilation
  }

  /** The same as `compile`, without linking again if the edits since then allow it. */
  async recompile(options: CompileOptions = {}): Promise<Compilation> {
    const last = this.#last
    const edited = [...this.#edited]
    this.#last = undefined
    this.#edited.clear()
    const isAlike = last?.build.isDev === (options.isDev ?? false) && !options.configOnly
    const need = isAlike && edited.length <= mostEdits ? revise(last, edited) : 'link'
    if (!last || need === 'link') return this.compile(options)
    const modules = need === 'print' ? printModules(last.entries, this.files.layout.generated) : last.modules
    this.#last = { ...last, modules, isRevised: true }
    return this.#last
  }

  /** Forgets a file that was edited, added or removed. */
  invalidate(path: string, change: 'edited' | 'added or removed'): void {
    this.files.invalidate(path)
    this.#edited.add(path)
    if (change !== 'edited') {
      this.files.invalidateListings()
      this.#last = undefined
    }
    this.#reader?.invalidate(path)
  }

  /** The files that the classes were read from, which may lie outside the source roots. */
  classInputs(): readonly string[] {
    return this.#reader?.inputs() ?? []
  }

  async #readClasses(): Promise<Classes> {
    // TypeScript takes half a second to load, which `--config-only` and `--help` should not pay.
    const { ClassReader } = await import('./classes/reader.js')
    this.#reader ??= new ClassReader(this.files)
    return this.#reader.read()
  }
}
