import { plural, type Terminal } from '../cli/terminal.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { harmless } from '../diagnostics/print.js'
import type { ProjectFiles } from '../project/files.js'

interface Rebuild {
  readonly succeeded: boolean
  readonly diagnostics: readonly Diagnostic[]
  /** Those of the run before. */
  readonly earlier: readonly Diagnostic[]
  readonly changed: readonly string[]
  readonly started: number
}

/** Errors are shown every time. A warning is shown when it first appears, and only counted after that. */
export function printRebuild(
  terminal: Terminal,
  files: ProjectFiles,
  { succeeded, diagnostics, earlier, changed, started }: Rebuild,
): void {
  const identity = ({ name, file, message }: Diagnostic): string => `${name} ${file} ${message}`
  const known = new Set(earlier.map(identity))
  const shown = diagnostics.filter((diagnostic) => diagnostic.severity === 'error' || !known.has(identity(diagnostic)))
  terminal.diagnostics(shown, files)

  const cause =
    changed.length === 0
      ? ''
      : ` after ${changed.length === 1 ? harmless(changed[0] ?? '') : plural(changed.length, 'change')}`
  const standing = diagnostics.filter(
    (diagnostic) => diagnostic.severity === 'warning' && known.has(identity(diagnostic)),
  ).length
  const reminder = standing > 0 ? ` (${plural(standing, 'earlier warning')}: see gusset check)` : ''
  if (succeeded) terminal.print(`Built in ${Math.round(performance.now() - started)} ms${cause}${reminder}`)
  else terminal.warn(`The build failed${cause}. Waiting for a change.${reminder}`)
}
