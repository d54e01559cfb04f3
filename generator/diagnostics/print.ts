import { declaredXmlEncoding, decodeText } from '../config/decode.js'
import type { ProjectFiles } from '../project/files.js'
import type { Diagnostic, Position, Severity } from './diagnostic.js'

export interface PrintOptions {
  readonly files: Pick<ProjectFiles, 'read'>
  readonly colour: boolean
}

const styles = { error: '1;31', warning: '1;33', note: '1;36', strong: '1', faint: '2', fix: '32' } as const
type Paint = (style: keyof typeof styles, text: string) => string

const frameWidth = 120
const wideCharacter = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60]/g

/** Each diagnostic with its place, code frame, trail and fix, and an empty line between two. No final line break. */
export function formatDiagnostics(diagnostics: readonly Diagnostic[], { files, colour }: PrintOptions): string {
  const paint: Paint = (style, text) => (colour ? `\x1b[${styles[style]}m${text}\x1b[0m` : text)
  const sources = new Map<string, readonly string[]>()
  const linesOf = (file: string): readonly string[] => {
    const lines = sources.get(file) ?? readLines(files, file)
    sources.set(file, lines)
    return lines
  }
  return diagnostics.map((diagnostic) => format(diagnostic, linesOf(diagnostic.file), paint)).join('\n\n')
}

/** The rows of a diagnostic's code frame, without colour. */
export function plainFrame(diagnostic: Diagnostic, files: PrintOptions['files']): string[] {
  return codeFrame(readLines(files, diagnostic.file), diagnostic, diagnostic.severity, (_style, text) => text)
}

/** Text from a file, without the characters that would drive a terminal or reorder a line. */
export function harmless(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    '\t\n\r'.includes(character) ? ' ' : '\uFFFD',
  )
}

function format(diagnostic: Diagnostic, lines: readonly string[], paint: Paint): string {
  const { name, severity, message, fix, trail = [] } = diagnostic
  return [
    `${paint(severity, `${severity} ${name}`)}: ${paint('strong', harmless(message))}`,
    `  at ${place(diagnostic)}`,
    ...codeFrame(lines, diagnostic, severity, paint),
    ...trail.map(({ text, position }) => `  via ${harmless(text)} ${paint('faint', `(${place(position)})`)}`),
    `  ${paint('fix', 'fix:')} ${harmless(fix)}`,
  ].join('\n')
}

function place({ file, line, column }: Position): string {
  return `${harmless(file)}:${line}:${column}`
}

function readLines(files: PrintOptions['files'], file: string): readonly string[] {
  const bytes = files.read(file)
  if (!bytes) return []
  const head = Buffer.from(bytes.subarray(0, 2048)).toString('latin1')
  const pageEncoding = /<%@[^%]*?(?:pageEncoding\s*=\s*["']|charset=)([\w-]+)/.exec(head)?.[1]
  return decodeText(bytes, file, () => {}, declaredXmlEncoding(bytes) ?? pageEncoding).split(/\r\n?|\n/)
}

/** The line and its neighbours. Of long lines, as in minified pages, only the part around the column. */
function codeFrame(lines: readonly string[], { line, column }: Position, severity: Severity, paint: Paint): string[] {
  const marked = lines[line - 1]
  if (marked === undefined) return []
  const from = column > frameWidth ? column - frameWidth / 2 : 0
  const show = (text: string): string => (from > 0 ? '…' : '') + harmless(text.replaceAll('\t', '  '))
  const gutter = (label: string): string => paint('faint', `  ${label.padStart(String(line + 1).length + 2)} |`)
  const row = (number: number): string[] => {
    const text = lines[number - 1] ?? ''
    if (number !== line && text.trim() === '') return []
    const ellipsis = text.length > from + frameWidth ? '…' : ''
    const label = number === line ? `> ${number}` : String(number)
    return [`${gutter(label)} ${show(text.slice(from, from + frameWidth))}${ellipsis}`.trimEnd()]
  }
  const indent = show(marked.slice(from, column - 1)).replace(wideCharacter, '  ').length
  const caret = `${gutter('')} ${' '.repeat(indent)}${paint(severity, '^')}`
  return [...row(line - 1), ...row(line), caret, ...row(line + 1)]
}
