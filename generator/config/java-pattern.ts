import { invalidPattern } from '../diagnostics/catalogue/files.js'
import type { Located, Report } from '../diagnostics/diagnostic.js'
import { uncapitalised } from '../shared/strings.js'
import { translatePattern } from './patterns/translate.js'

/** A `java.util.regex` pattern as a RegExp that must match the whole text. `flags` are JavaScript's, such as `i`. */
export function javaPattern({ text, position }: Located, report: Report, flags = ''): RegExp | undefined {
  try {
    const translated = translatePattern(text)
    return new RegExp(`^(?:${translated.source})$`, [...new Set(flags + translated.flags)].join(''))
  } catch (error) {
    // The engine's own message starts with the translated pattern, which the user never wrote.
    const cause = (error as Error).message.replace(/^Invalid regular expression: .*: /s, '')
    report(invalidPattern(position, text, uncapitalised(cause)))
    return undefined
  }
}
