import { XMLParser } from 'fast-xml-parser'
import { type Located, locator, type Position, type Report } from '../diagnostics/diagnostic.js'
import { declaredXmlEncoding, decodeText } from './decode.js'
import { defaultFileLimits, type FileLimits } from './limits.js'
import { type Doctype, readProlog } from './xml/doctype.js'
import { type Locate, malformed, XmlFault } from './xml/fault.js'
import { type Expand, referenceExpander } from './xml/references.js'
import { wellFormedMarkup } from './xml/well-formed.js'

export interface XmlDocument {
  readonly root: XmlElement
  readonly doctype: Doctype | undefined
}

export interface XmlElement {
  /** As written, with its prefix. */
  readonly name: string
  /** Each is placed at the first character of its value. */
  readonly attributes: ReadonlyMap<string, Located>
  readonly children: readonly XmlElement[]
  /** Its own text and CDATA, without that of its children, trimmed. */
  readonly text: Located
  readonly untrimmedText: string
  readonly position: Position
}

type ParsedNode = Readonly<Record<string | symbol, unknown>>

/** Where an element is in the source, from its `<` to just after its last `>`. */
interface Span {
  readonly startIndex: number
  readonly endIndex: number
  readonly children: readonly Span[]
}

interface Source {
  readonly text: string
  readonly locate: Locate
  readonly expand: Expand
}

// The library gives the tree and its offsets. Attributes and text are then read from the source, for their positions.
const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  processEntities: false,
  parseTagValue: false,
  jPath: false,
  maxNestedTags: Number.MAX_SAFE_INTEGER,
  // It refuses elements named "constructor" and "prototype".
  transformTagName: (name) => `_${name}`,
})
const metadata = XMLParser.getMetaDataSymbol() as unknown as symbol

const tagName = /<([^\s/>]+)/y
const attribute = /\s+([^\s=/>]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y
const content = /<!\[CDATA\[([\s\S]*?)\]\]>|<!--[\s\S]*?-->|<\?[\s\S]*?\?>|([^<]+)/g

/** Nothing if the file is not well formed, which is reported. */
export function parseXml(
  bytes: Uint8Array,
  path: string,
  report: Report,
  limits: FileLimits = defaultFileLimits,
): XmlDocument | undefined {
  const text = decodeText(bytes, path, report, declaredXmlEncoding(bytes)).replace(/\r\n?/g, '\n')
  const locate = locator(path, text)
  try {
    const { doctype, entities, rest } = readProlog(text, locate)
    const root = rootSpan(wellFormedMarkup(rest, locate, limits.xmlDepth), locate)
    return { doctype, root: readElement(root, { text, locate, expand: referenceExpander(entities, locate, limits) }) }
  } catch (error) {
    if (!(error instanceof XmlFault)) throw error
    report(error.diagnostic)
    return undefined
  }
}

function rootSpan(markup: string, locate: Locate): Span {
  let root: Span | undefined
  try {
    root = spansOf(parser.parse(markup))[0]
  } catch (error) {
    throw malformed(locate(0), (error as Error).message)
  }
  if (!root) throw malformed(locate(0), 'It has no root element.')
  return root
}

function spansOf(nodes: readonly ParsedNode[]): Span[] {
  return nodes.flatMap((node) => {
    const offsets = node[metadata] as Omit<Span, 'children'> | undefined
    return offsets ? { ...offsets, children: spansOf(Object.values(node)[0] as ParsedNode[]) } : []
  })
}

function readElement(span: Span, source: Source): XmlElement {
  const { text, locate, expand } = source
  tagName.lastIndex = span.startIndex
  const name = tagName.exec(text)?.[1] ?? ''
  const attributes = new Map<string, Located>()
  let offset = span.startIndex + name.length + 1
  attribute.lastIndex = offset
  for (let match = attribute.exec(text); match; match = attribute.exec(text)) {
    offset = attribute.lastIndex
    const value = match[2] ?? match[3] ?? ''
    const start = offset - 1 - value.length
    attributes.set(match[1] ?? '', { text: expand(value.replace(/[\n\t]/g, ' '), start), position: locate(start) })
  }
  const position = locate(span.startIndex)
  const [untrimmedText, textStart] = readText(span, text.indexOf('>', offset) + 1, source)
  return {
    name,
    attributes,
    children: span.children.map((child) => readElement(child, source)),
    text: { text: untrimmedText.trim(), position: textStart === undefined ? position : locate(textStart) },
    untrimmedText,
    position,
  }
}

/** The text between an element's children, and the offset of its first visible character. */
function readText(span: Span, contentStart: number, { text, expand }: Source): [string, number | undefined] {
  if (contentStart >= span.endIndex) return ['', undefined]
  const contentEnd = text.lastIndexOf('<', span.endIndex - 1)
  let result = ''
  let first: number | undefined
  let from = contentStart
  for (const { startIndex, endIndex } of [...span.children, { startIndex: contentEnd, endIndex: contentEnd }]) {
    for (const { 1: cdata, 2: plain, index } of text.slice(from, startIndex).matchAll(content)) {
      const start = from + index + (cdata === undefined ? 0 : '<![CDATA['.length)
      const visible = (cdata ?? plain ?? '').search(/\S/)
      if (visible >= 0) first ??= start + visible
      result += cdata ?? expand(plain ?? '', start)
    }
    from = endIndex
  }
  return [result, first]
}
