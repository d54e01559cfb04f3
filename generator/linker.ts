import { type PrintedModule, printModules } from '../templates/modules.js'
import { createBuild, type Reading, reportsOf } from './create-build.js'
import type { Diagnostic, Report } from './diagnostics/diagnostic.js'
import { emitApplication } from './emit/application.js'
import type { Build } from './link/build.js'
import { haveSameSettings } from './link/inputs.js'
import { Memory } from './memory/memory.js'
import type { ProjectFiles } from './project/files.js'

export interface Linked {
  readonly build: Build
  readonly diagnostics: readonly Diagnostic[]
  readonly printed: ReadonlyMap<string, PrintedModule>
  readonly views: { readonly total: number; readonly compiled: number }
}

/** Links, checks and prints. If it `remembers`, each link redoes only the work that the edits since the last concern. */
export class Linker {
  #reading: Reading | undefined
  #build: Build | undefined
  #printed: Linked['printed'] | undefined

  constructor(
    private readonly files: ProjectFiles,
    private readonly remembers: boolean,
  ) {}

  /** Reports to the link that is under way. */
  readonly report: Report = (diagnostic) => this.#build?.report(diagnostic)

  link(reading: Reading, isDev: boolean): Linked {
    const build = this.#buildFor(reading, isDev)
    build.memory.startLink()
    try {
      const printed = printModules(emitApplication(build), this.files.layout.generated, this.#printed)
      const views = build.views.survey()
      this.#printed = printed
      return { build, printed, views, diagnostics: [...reportsOf(build).keys(), ...reading.classes.problems()] }
    } catch (error) {
      // Work that was broken off may have left anything behind.
      this.#build = undefined
      throw error
    }
  }

  #buildFor(reading: Reading, isDev: boolean): Build {
    const goesOn = this.remembers && this.#reading && haveSameSettings(this.#reading.config, reading.config)
    this.#reading = reading
    if (!goesOn || this.#build?.isDev !== isDev) {
      this.#build = createBuild(new Memory(this.remembers), this.files, () => this.#reading ?? reading, isDev)
    }
    return this.#build
  }
}
