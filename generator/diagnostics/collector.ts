import type { Diagnostic, Report } from './diagnostic.js'

/** Gathers the diagnostics of one build: each once, and in an order that does not depend on how they were found. */
export class Collector {
  readonly #byIdentity = new Map<string, Diagnostic>()

  readonly report: Report = (diagnostic) => {
    const { name, file, line, column, message } = diagnostic
    const identity = [name, file, line, column, message].join('\0')
    if (!this.#byIdentity.has(identity)) this.#byIdentity.set(identity, diagnostic)
  }

  all(): Diagnostic[] {
    const byText = (a: string, b: string): number => Number(a > b) - Number(a < b)
    return [...this.#byIdentity.values()].sort(
      (a, b) => byText(a.file, b.file) || a.line - b.line || a.column - b.column || byText(a.message, b.message),
    )
  }
}

/** Whether these diagnostics stop a build. */
export function fails(diagnostics: readonly Diagnostic[], strict: boolean): boolean {
  return diagnostics.some(({ severity }) => severity === 'error' || (strict && severity === 'warning'))
}
