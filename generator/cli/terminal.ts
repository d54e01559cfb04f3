import type { Diagnostic, Severity } from '../diagnostics/diagnostic.js'
import { formatDiagnostics, harmless } from '../diagnostics/print.js'
import type { ProjectFiles } from '../project/files.js'

interface Output {
  write(text: string): unknown
  readonly isTTY?: boolean
}

export const plural = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`

/** Reports go to standard output; diagnostics and progress go to standard error. */
export class Terminal {
  readonly #started = performance.now()
  #showsPhase = false

  constructor(
    private readonly stdout: Output = process.stdout,
    private readonly stderr: Output = process.stderr,
  ) {}

  print(text: string): void {
    this.#clearPhase()
    this.stdout.write(`${text}\n`)
  }

  json(report: object): void {
    this.print(JSON.stringify(report, null, 2))
  }

  warn(text: string): void {
    this.#clearPhase()
    this.stderr.write(`${text}\n`)
  }

  /** Prints rows with their columns lined up. */
  table(rows: readonly (readonly string[])[]): void {
    const cells = rows.map((row) => row.map(harmless))
    const widths = cells.reduce<number[]>(
      (most, row) => row.map((cell, index) => Math.max(cell.length, most[index] ?? 0)),
      [],
    )
    for (const row of cells)
      this.print(
        row
          .map((cell, index) => cell.padEnd(widths[index] ?? 0))
          .join('  ')
          .trimEnd(),
      )
  }

  diagnostics(diagnostics: readonly Diagnostic[], files: ProjectFiles): void {
    if (diagnostics.length === 0) return
    const colour = Boolean(this.stderr.isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
    const counts = (['error', 'warning', 'note'] satisfies Severity[])
      .map(
        (severity) => [diagnostics.filter((diagnostic) => diagnostic.severity === severity).length, severity] as const,
      )
      .filter(([count]) => count > 0)
      .map(([count, severity]) => plural(count, severity))
    this.warn(`${formatDiagnostics(diagnostics, { files, colour }).trimEnd()}\n\n${counts.join(', ')}`)
  }

  /** Shown on a terminal only, on one line that the next output replaces. */
  readonly phase = (name: string): void => {
    if (!this.stderr.isTTY) return
    this.stderr.write(`\r\x1b[K${name}...`)
    this.#showsPhase = true
  }

  elapsed(): string {
    return `${((performance.now() - this.#started) / 1000).toFixed(1)} s`
  }

  #clearPhase(): void {
    if (this.#showsPhase) this.stderr.write('\r\x1b[K')
    this.#showsPhase = false
  }
}
