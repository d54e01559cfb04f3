import { fails } from '../diagnostics/collector.js'
import type { Diagnostic, Report } from '../diagnostics/diagnostic.js'
import { isAlike } from '../memory/alike.js'
import type { ProjectFiles } from '../project/files.js'
import type { Configuration } from './model.js'
import { isModule } from './providers/run.js'
import { readSources, type Sources } from './sources/read.js'

export type ResolvedPackages = Pick<Configuration, 'actions' | 'namespaces'>

interface Kept<T> {
  readonly value: T
  readonly diagnostics: readonly Diagnostic[]
}

/** The costly parts of the last configuration, for as long as no edit concerns them. */
export class KeptConfiguration {
  #sources: Kept<Sources | undefined> | undefined
  #packages: (Kept<ResolvedPackages> & { readonly convention: unknown }) | undefined

  invalidate(path: string, change: 'edited' | 'added or removed'): void {
    const inputs = this.#sources?.value?.inputs ?? []
    // A provider may read any file.
    const mayBeInput = /\.(?:xml|properties|json)$/i.test(path) || inputs.includes(path) || inputs.some(isModule)
    if (change !== 'edited' || mayBeInput) this.#sources = undefined
  }

  async sources(files: ProjectFiles, report: Report): Promise<Sources | undefined> {
    // After an error it is not known which files matter.
    if (!this.#sources || fails(this.#sources.diagnostics, false)) {
      const diagnostics: Diagnostic[] = []
      this.#sources = this.#packages = undefined
      this.#sources = { value: await readSources(files, (diagnostic) => diagnostics.push(diagnostic)), diagnostics }
    }
    return reported(this.#sources, report)
  }

  /** `convention` is all that they depend on beside the sources. */
  packages(convention: unknown, resolve: (report: Report) => ResolvedPackages, report: Report): ResolvedPackages {
    if (!this.#packages || !isAlike(this.#packages.convention, convention)) {
      const diagnostics: Diagnostic[] = []
      this.#packages = { value: resolve((diagnostic) => diagnostics.push(diagnostic)), diagnostics, convention }
    }
    return reported(this.#packages, report)
  }
}

function reported<T>({ value, diagnostics }: Kept<T>, report: Report): T {
  for (const diagnostic of diagnostics) report(diagnostic)
  return value
}
