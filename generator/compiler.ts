import { setImmediate } from 'node:timers/promises'
import type { PrintedModule } from '../templates/modules.js'
import type { Classes } from './classes/facts.js'
import type { ClassReader } from './classes/reader.js'
import { KeptConfiguration } from './config/kept.js'
import { loadConfiguration } from './config/load.js'
import type { Configuration } from './config/model.js'
import { Collector } from './diagnostics/collector.js'
import type { Diagnostic, Report } from './diagnostics/diagnostic.js'
import type { Build } from './link/build.js'
import { Linker } from './linker.js'
import { ProjectFiles, type ProjectLayout } from './project/files.js'

export type Phase = 'Reading the configuration' | 'Reading the classes' | 'Linking' | 'Writing' | 'Bundling'

export interface Compilation {
  readonly diagnostics: readonly Diagnostic[]
  /** Absent if the configuration could not be read. */
  readonly config: Configuration | undefined
  readonly build: Build | undefined
  /** The generated files, by path in the generated folder. */
  readonly modules: ReadonlyMap<string, string>
  readonly printed: ReadonlyMap<string, PrintedModule>
  readonly views: { readonly total: number; readonly compiled: number }
}

export interface CompileOptions {
  /** Opens no class or view. */
  readonly configOnly?: boolean | undefined
  readonly isDev?: boolean | undefined
  readonly onPhase?: ((phase: Phase) => void) | undefined
}

/** Read, link, check and emit, in memory. Kept alive, it reads again only what it is told has changed. */
export class Compiler {
  readonly files: ProjectFiles
  readonly #linker: Linker
  readonly #kept = new KeptConfiguration()
  #reader: ClassReader | undefined

  /** One that `remembers` also links again only what has changed. Its earlier compilations then share its `Build`. */
  constructor(layout: ProjectLayout, { remembers = false } = {}) {
    this.files = new ProjectFiles(layout)
    this.#linker = new Linker(this.files, remembers)
  }

  async compile(options: CompileOptions = {}): Promise<Compilation> {
    const compilation = await this.#compile(options)
    const hasOldLines = this.#reader?.movedModules().some(([path, line]) => cites(compilation, path, line))
    return hasOldLines ? this.compileExactly(options) : compilation
  }

  /** Also brings up to date the lines that nothing generated or reported names, for whoever asks the `Build`. */
  compileExactly(options: CompileOptions = {}): Promise<Compilation> {
    this.#reader?.followMoves()
    return this.#compile(options)
  }

  async #compile(options: CompileOptions): Promise<Compilation> {
    const { configOnly = false, isDev = false, onPhase } = options
    const { files } = this
    const collector = new Collector()
    // The constants report a value when it is read, which is mostly during the link.
    let report: Report = collector.report
    let reading: Promise<Classes> | undefined
    const readClasses = (): Promise<Classes> => (reading ??= this.#readClasses())

    onPhase?.('Reading the configuration')
    const classesIfWanted = configOnly ? undefined : readClasses
    const config = await loadConfiguration({
      files,
      report: (problem) => report(problem),
      classes: classesIfWanted,
      kept: this.#kept,
    })
    if (!config || configOnly) {
      const nothing = { build: undefined, modules: new Map(), printed: new Map(), views: { total: 0, compiled: 0 } }
      return { ...nothing, config, diagnostics: collector.all() }
    }

    onPhase?.('Reading the classes')
    const classes = await readClasses()
    onPhase?.('Linking')
    // The link never lets go of the thread, and under `gusset dev` esbuild may be waiting for an answer.
    await setImmediate()
    report = this.#linker.report
    const { build, diagnostics, printed, views } = this.#linker.link({ config, classes }, isDev)
    if (this.#reader?.isMixedUp) return this.#compile(options)
    for (const diagnostic of diagnostics) collector.report(diagnostic)
    const modules = new Map([...printed].map(([file, { text }]) => [file, text]))
    return { diagnostics: collector.all(), config, build, modules, printed, views }
  }

  /** Forgets a file that was edited, added or removed. */
  invalidate(path: string, change: 'edited' | 'added or removed'): void {
    this.files.invalidate(path)
    if (change !== 'edited') this.files.invalidateListings()
    this.#kept.invalidate(path, change)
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

/** Whether a diagnostic, or generated code, may name that line of the file or a later one. */
function cites({ diagnostics, modules }: Compilation, path: string, firstLine: number): boolean {
  if (JSON.stringify(diagnostics).includes(JSON.stringify(path).slice(1, -1))) return true
  // A path with a quote or a control character in it is not spelt as it is.
  const ending = `${path.replace(/^.*['\\\p{C}\p{Z}]/su, '')}:`
  const linesIn = (text: string): number[] =>
    text
      .split(ending)
      .slice(1)
      .map((rest) => Number.parseInt(rest, 10))
  return [...modules.values()].some((text) => linesIn(text).some((line) => line >= firstLine))
}
