import { SyntaxValidator } from 'fast-xml-validator'
import { fileLimitExceeded } from '../../diagnostics/catalogue/files.js'
import { blank, type Locate, malformed, XmlFault } from './fault.js'

interface SyntaxFault {
  readonly message: string
  readonly line?: number
  readonly col?: number
}

const opaque = /<!--[\s\S]*?(?:-->|$)|<\?[\s\S]*?(?:\?>|$)|<!\[CDATA\[[\s\S]*?(?:\]\]>|$)/g
const tag = /<(\/?)([^\s/<>"']+)(?=[\s/>])(?:"[^"<]*"|'[^'<]*'|[^"'<>])*>/g

/**
 * Throws at the first fault, and otherwise gives the source with nothing left but tags and plain text. The library
 * checks the syntax; it does not see a second root or the depth, and cannot say where an unclosed element starts.
 */
export function wellFormedMarkup(source: string, locate: Locate, maxDepth: number): string {
  const fault = syntaxFault(source)
  if (fault && !/^(Unclosed tag|Invalid '\[)/.test(fault.message)) {
    const position = { ...locate(0), line: fault.line ?? 1, column: fault.col ?? 1 }
    const cause = fault.message.slice(0, 200)
    throw malformed(position, cause.charAt(0).toUpperCase() + cause.slice(1).replace(/\.?$/, '.'))
  }

  const markup = source.replace(opaque, blank)
  const open: RegExpExecArray[] = []
  let hasRoot = false
  for (const match of markup.matchAll(tag)) {
    if (match[1]) {
      open.pop()
      continue
    }
    if (open.length === 0 && hasRoot) throw malformed(locate(match.index), `<${match[2]}> is a second root element.`)
    if (open.length >= maxDepth) {
      throw new XmlFault(fileLimitExceeded(locate(match.index), 'The nesting of elements', 'xmlDepth', maxDepth))
    }
    hasRoot = true
    if (!match[0].endsWith('/>')) open.push(match)
  }
  const unclosed = open.at(-1)
  if (unclosed) throw malformed(locate(unclosed.index), `<${unclosed[2]}> is never closed.`, `Add </${unclosed[2]}>.`)
  if (fault) throw malformed(locate(markup.lastIndexOf('<')), 'This tag is not finished.')
  return markup
}

function syntaxFault(source: string): SyntaxFault | undefined {
  try {
    // References are checked where they are expanded. The library refuses some names that XML allows.
    SyntaxValidator.validate(source.replaceAll('&', '_'), { invalidCharSequence: { attrLt: true } })
    return undefined
  } catch (error) {
    return error as SyntaxFault
  }
}
