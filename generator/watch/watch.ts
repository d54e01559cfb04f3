import type { Options } from '../project/options.js'
import { type ReportedDiagnostic, reported } from '../reports/diagnostics.js'
import { LiveProject } from './live-project.js'
import { Rebuilder } from './rebuilder.js'

export interface WatchOptions extends Options {
  /** After each run. If it did not succeed, `generated/` is as the last good one left it. */
  readonly onBuild?: (outcome: {
    readonly succeeded: boolean
    readonly diagnostics: readonly ReportedDiagnostic[]
    /** The files of `generated/` that were written or removed. */
    readonly changed: readonly string[]
  }) => void
  /** For what is no diagnostic, such as a broken package.json or a full disk. Default: `console.error`. */
  readonly onError?: (error: unknown) => void
}

export interface Watcher {
  close(): Promise<void>
}

/**
 * Generates now, and again on every change, until it is closed. It resolves after the first run.
 * @example const watcher = await watch({ dir: 'shop', onBuild: ({ diagnostics }) => console.log(diagnostics) })
 */
export async function watch({ onBuild, onError = console.error, ...options }: WatchOptions = {}): Promise<Watcher> {
  const project = new LiveProject(options)
  const build = async (): Promise<void> => {
    const { succeeded, diagnostics, changed } = await project.generate({})
    onBuild?.({ succeeded, diagnostics: reported(diagnostics), changed })
  }
  const rebuilder = new Rebuilder(project, build, onError)
  await rebuilder.idle()
  return { close: () => rebuilder.close() }
}
