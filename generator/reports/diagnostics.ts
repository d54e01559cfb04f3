import type { Diagnostic, Severity } from '../diagnostics/diagnostic.js'

/** A mistake in the application, as `--json` and `gusset/build` give it. */
export interface ReportedDiagnostic {
  /** Such as `missing_result`. */
  readonly name: string
  readonly severity: Severity
  readonly message: string
  /** What to do about it. */
  readonly fix: string
  /** Relative to the application's folder. */
  readonly file: string
  readonly line: number
  readonly column: number
}

export function reported(diagnostics: readonly Diagnostic[]): ReportedDiagnostic[] {
  return diagnostics.map(({ name, severity, message, fix, file, line, column }) => ({
    name,
    severity,
    message,
    fix,
    file,
    line,
    column,
  }))
}
