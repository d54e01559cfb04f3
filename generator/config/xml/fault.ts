import { malformedXml } from '../../diagnostics/catalogue/files.js'
import type { Diagnostic, Position } from '../../diagnostics/diagnostic.js'

/** Ends the reading of a file: as in any XML parser, nothing after the first fault can be trusted. */
export class XmlFault extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message)
  }
}

export type Locate = (offset: number) => Position

export function malformed(position: Position, cause: string, fix = 'Correct the markup here.'): XmlFault {
  return new XmlFault(malformedXml(position, cause, fix))
}

/** Spaces in place of the text, so that every offset, line and column stays. */
export function blank(text: string): string {
  return text.replace(/[^\n]+/g, (line) => ' '.repeat(line.length))
}
