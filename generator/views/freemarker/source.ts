import { decodeText } from '../../config/decode.js'
import { freemarkerSyntax, freemarkerUnsupported } from '../../diagnostics/catalogue/forms.js'
import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import { depthLimit } from '../../expressions/limits.js'
import type { Build } from '../../link/build.js'
import type { Parser } from '../../project/files.js'
import { viewSources } from '../sources.js'
import { TemplateFault } from './syntax/cursor.js'
import { parseTemplate } from './syntax/parse.js'
import type { Block, Element, Template } from './syntax/tree.js'

export const extensions = ['.ftl', '.ftlh', '.ftlx']

export interface Source extends Template {
  /** Its web path. */
  readonly path: string
  readonly faults: readonly Diagnostic[]
}

/** One for each encoding and limit, because the cache of parsed files knows a parser by its identity. */
const parsers = new Map<string, Parser<Template | TemplateFault>>()

function parserFor(applicationEncoding: string, expressionDepth: number): Parser<Template | TemplateFault> {
  const id = `${applicationEncoding} ${expressionDepth}`
  const parser: Parser<Template | TemplateFault> =
    parsers.get(id) ??
    ((bytes, file, report) => {
      const header = Buffer.from(bytes.subarray(0, 400)).toString('latin1')
      const declared = /^\s*[<[]#ftl\b[^>\]]*\bencoding\s*=\s*["']([\w-]+)/.exec(header)?.[1]
      const encoding = declared ?? (/^utf-?8$/i.test(applicationEncoding) ? undefined : applicationEncoding)
      return parseTemplate(decodeText(bytes, file, report, encoding), file, expressionDepth)
    })
  parsers.set(id, parser)
  return parser
}

/** The FreeMarker template at a web path, if there is one. */
export function sourceAt(build: Build, path: string): Source | undefined {
  const found = viewSources(build).get(path)
  if (found?.frontEnd.extensions !== extensions) return undefined
  const encoding = build.config.constants.text('struts.i18n.encoding') ?? 'UTF-8'
  const parsed = build.files.parse(found.file, parserFor(encoding, depthLimit(build)), build.report)
  if (!(parsed instanceof TemplateFault)) return parsed && { ...parsed, path, faults: [] }
  const describe = parsed.kind === 'syntax' ? freemarkerSyntax : freemarkerUnsupported
  return { path, body: [], escapes: true, faults: [describe(parsed.position, parsed.message)] }
}

/** Every element of a block, at any depth, but for those inside the macros that it defines. */
export function* elementsIn(block: Block): Generator<Element> {
  for (const element of block) {
    yield element
    if (element.kind === 'macro' || element.kind === 'function') continue
    if ('body' in element) yield* elementsIn(element.body)
    if ('branches' in element) for (const { body } of element.branches) yield* elementsIn(body)
    if ('otherwise' in element) yield* elementsIn(element.otherwise)
    if ('recovery' in element) yield* elementsIn(element.recovery)
  }
}
