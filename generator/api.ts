import { Compiler } from './compiler.js'
import { formatDiagnostics } from './diagnostics/print.js'
import { produce } from './output/produce.js'
import { type Options, resolveOptions } from './project/options.js'
import { type CheckReport, checkReport } from './reports/check.js'
import { type ReportedDiagnostic, reported } from './reports/diagnostics.js'
import { type RoutesReport, routesReport } from './reports/routes.js'

/** The application has errors, or warnings under `strict`. The message shows them all, with code frames. */
export class BuildError extends Error {
  override name = 'BuildError'

  constructor(
    message: string,
    readonly diagnostics: readonly ReportedDiagnostic[],
  ) {
    super(message)
  }
}

export interface BuildResult {
  /** The warnings and notes. */
  readonly diagnostics: readonly ReportedDiagnostic[]
  /** The files of `generated/` that were written or removed. */
  readonly changed: readonly string[]
}

async function write(options: Options, bundles: boolean): Promise<BuildResult> {
  const { layout, strict } = resolveOptions(options)
  const compiler = new Compiler(layout)
  const { succeeded, diagnostics, changed } = await produce(compiler, { strict, bundles })
  if (succeeded) return { diagnostics: reported(diagnostics), changed }
  throw new BuildError(formatDiagnostics(diagnostics, { files: compiler.files, colour: false }), reported(diagnostics))
}

/**
 * Writes the typed modules to `generated/`, or rejects with a `BuildError`.
 * @example await generate({ dir: 'shop', strict: true })
 */
export function generate(options: Options = {}): Promise<BuildResult> {
  return write(options, false)
}

/** `generate`, and then bundles `dist/server.js`. */
export function build(options: Options = {}): Promise<BuildResult> {
  return write(options, true)
}

/** What `gusset check --json` prints. It writes nothing, and does not reject for mistakes in the application. */
export async function check(options: Options = {}): Promise<CheckReport> {
  return checkReport(await new Compiler(resolveOptions(options).layout).compile())
}

/** What `gusset routes --json` prints. With `configOnly`, no class or view is opened. */
export async function routes(options: Options & { readonly configOnly?: boolean } = {}): Promise<RoutesReport> {
  return routesReport(await new Compiler(resolveOptions(options).layout).compile({ configOnly: options.configOnly }))
}
