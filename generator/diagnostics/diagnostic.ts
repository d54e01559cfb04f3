/** A place in one of the application's files. Lines and columns count from 1. */
export interface Position {
  /** From the project's root, with forward slashes. */
  readonly file: string
  readonly line: number
  readonly column: number
}

/** Text from a file, and where it starts. */
export interface Located {
  readonly text: string
  readonly position: Position
}

/** An error stops the build. A warning fails only the requests that meet it. A note fails nothing, even with `--strict`. */
export type Severity = 'error' | 'warning' | 'note'

export interface Wording {
  /** What is wrong, as a sentence. */
  readonly message: string
  /** What to do about it, as a sentence. */
  readonly fix: string
  /** How the build got there, outermost first. */
  readonly trail?: readonly Located[]
}

export interface Diagnostic extends Position, Wording {
  readonly name: string
  readonly severity: Severity
}

export type Report = (diagnostic: Diagnostic) => void

export interface CatalogueEntry {
  readonly name: string
  readonly severity: Severity
  /** One line for the manual. */
  readonly summary: string
}

export type DiagnosticKind<Details extends unknown[]> = ((position: Position, ...details: Details) => Diagnostic) & {
  readonly entry: CatalogueEntry
}

const define =
  (severity: Severity) =>
  <Details extends unknown[]>(
    name: string,
    summary: string,
    word: (...details: Details) => Wording,
  ): DiagnosticKind<Details> =>
    Object.assign(
      ({ file, line, column }: Position, ...details: Details): Diagnostic => ({
        name,
        severity,
        file,
        line,
        column,
        ...word(...details),
      }),
      { entry: { name, severity, summary } },
    )

export const error = define('error')
export const warning = define('warning')
export const note = define('note')

/** `config/struts.xml:12` */
export const describePosition = ({ file, line }: Position): string => `${file}:${line}`

/** The place of the character at `offset` in the text. */
export function positionAt({ text, position }: Located, offset: number): Position {
  const before = text.slice(0, offset).split('\n')
  const length = before.at(-1)?.length ?? 0
  const column = before.length > 1 ? length + 1 : position.column + length
  return { file: position.file, line: position.line + before.length - 1, column }
}

/** Maps offsets in a whole file to positions, in logarithmic time. */
export function locator(file: string, text: string): (offset: number) => Position {
  const starts = [0]
  for (const match of text.matchAll(/\r\n?|\n/g)) starts.push(match.index + match[0].length)
  return (offset) => {
    let low = 0
    let high = starts.length - 1
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if ((starts[middle] ?? 0) <= offset) low = middle
      else high = middle - 1
    }
    return { file, line: low + 1, column: offset - (starts[low] ?? 0) + 1 }
  }
}
