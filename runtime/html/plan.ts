import { printAttributes, printerForAttribute } from './attributes.js'
import { type Printer, printComment, printContent, printerForScript, printStyle } from './printers.js'
import { Scanner } from './scanner.js'

/** A template with the escaping of each value settled. It is made once for each place in the source. */
export interface Plan {
  readonly start: string
  readonly slots: readonly { readonly print: Printer; readonly following: string }[]
}

export function planOf(strings: readonly string[]): Plan {
  const [start = '', ...rest] = strings
  const scanner = new Scanner()
  let preceding = start
  scanner.read(start)
  const slots = rest.map((following) => {
    const print = printerAt(scanner, preceding, following)
    // A stand-in for the value, so that what follows is not taken for the start of a URL.
    scanner.read(scanner.state === 'beforeValue' ? '""' : scanner.state === 'tag' ? '' : '_')
    scanner.read(following)
    preceding = following
    return { print, following }
  })
  if (scanner.state !== 'text') refuse('must close each tag, comment, script and style that it opens', preceding)
  return { start, slots }
}

function printerAt({ state, element, attribute, quote, seen }: Scanner, preceding: string, following: string): Printer {
  switch (state) {
    case 'text':
      return printContent
    case 'comment':
      return printComment
    case 'rawText':
      return element === 'script' ? printerForScript(seen) : element === 'style' ? printStyle : printContent
    case 'tagName':
      return refuse('cannot take a value as the name of a tag, or straight after it', preceding)
    case 'tag':
      if (/\s$/.test(preceding) && /^(?:\s+(?![\s=])|\/?>)/.test(following)) return printAttributes
      return refuse('cannot take a value as the name of an attribute; pass an object of attributes', preceding)
    default: {
      if (state === 'value' && quote) return printerForAttribute(attribute, seen, following)
      if (state === 'value' || !/^(?:\s|\/?>)/.test(following)) refuse('needs quotes around this attribute', preceding)
      const print = printerForAttribute(attribute, '', '')
      return (value) => `"${print(value)}"`
    }
  }
}

function refuse(rule: string, preceding: string): never {
  throw new SyntaxError(`An html template ${rule}. See after "${preceding.slice(-40)}".`)
}
