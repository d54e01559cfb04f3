import { invalidJsp, unknownTag, unknownTagLibrary } from '../../diagnostics/catalogue/views.js'
import type { Diagnostic, Located, Position } from '../../diagnostics/diagnostic.js'
import type { Tag } from '../tags/tag.js'
import type { Attribute, Piece, ViewNode } from '../tree.js'
import { attributePieces, elExpression } from './el.js'
import { javaExpression, javaStatements } from './java/index.js'
import { withNamedAttributes } from './named-attributes.js'
import { withoutQuotes } from './quoted-attributes.js'
import { endOfEl, JspSyntaxError, type RawAttribute, Scanner, unclosedEl } from './scanner.js'

export interface Directive {
  readonly name: string
  readonly attributes: readonly RawAttribute[]
  readonly position: Position
}

export interface DeclaredLibrary {
  readonly uri: string
  /** Nothing if no one implements the library. */
  readonly tags: Readonly<Record<string, Tag>> | undefined
}

/** What the parser needs from around it. Directives change the answers as it goes. */
export interface Unit {
  readonly ignoresEl: boolean
  readonly trimsWhitespace: boolean
  /** Whether the tags of a library may be written as in WebWork 2.1. */
  quotesText?(library: DeclaredLibrary): boolean
  /** The names that scriptlets have declared. */
  readonly javaVariables: Set<string>
  library(prefix: string): DeclaredLibrary | undefined
  /** Acts on a directive, and gives what stands in its place. */
  direct(directive: Directive, fail: (fault: Diagnostic) => void): readonly ViewNode[]
}

export interface ParsedJsp {
  readonly nodes: readonly ViewNode[]
  readonly faults: readonly Diagnostic[]
}

export function parseJsp(text: string, file: string, unit: Unit): ParsedJsp {
  const parser = new Parser(new Scanner(text, file), unit, /\.(jsp|tag)x$/i.test(file))
  try {
    return { nodes: parser.body(undefined, 0), faults: parser.faults }
  } catch (error) {
    if (!(error instanceof JspSyntaxError)) throw error
    return { nodes: [], faults: [...parser.faults, invalidJsp(error.position, error.message, error.fix)] }
  }
}

const deepestNesting = 200
const construct = /<%--|<%[@=!]?|<\\%|\\[$#]\{|\$\{|<!\[CDATA\[|<(\/?)([A-Za-z_][\w.-]*):([\w.-]+)/g
const directiveName = /\s*(\w*)/y
const directiveEnd = /\s*%>/y
const tagEnd = /\s*(\/?)>/y
const endTagEnd = /\s*>/y
const javaElements: Readonly<Record<string, string>> = {
  'jsp:scriptlet': '<%',
  'jsp:expression': '<%=',
  'jsp:declaration': '<%!',
}

class Parser {
  readonly faults: Diagnostic[] = []
  readonly #fail = (fault: Diagnostic): void => void this.faults.push(fault)

  constructor(
    private readonly scanner: Scanner,
    private readonly unit: Unit,
    private readonly isXml: boolean,
  ) {}

  /** The nodes up to the end tag of `parent`, or to the end of the file. */
  body(parent: Located | undefined, depth: number): ViewNode[] {
    const { scanner } = this
    const nodes: ViewNode[] = []
    let text = ''
    let textStart = scanner.offset
    const endText = (): void => {
      const isDropped = text === '' || (this.unit.trimsWhitespace && text.trim() === '')
      if (!isDropped) nodes.push({ kind: 'text', text, position: scanner.positionOf(textStart) })
      text = ''
    }
    for (;;) {
      construct.lastIndex = scanner.offset
      const match = construct.exec(scanner.text)
      text += scanner.text.slice(scanner.offset, match?.index)
      if (!match) break
      scanner.offset = match.index + match[0].length
      const opening = { text: match[0], position: scanner.positionOf(match.index) }
      const literal = this.#literal(opening, match[2])
      if (literal !== undefined) {
        text += literal
        continue
      }
      endText()
      if (match[1]) return this.#close(opening, parent, nodes)
      nodes.push(...(match[2] ? this.#element(opening, match[2], depth) : this.#script(opening)))
      textStart = scanner.offset
    }
    if (parent)
      throw new JspSyntaxError(parent.position, `<${parent.text}> is never closed.`, `End it with </${parent.text}>.`)
    endText()
    return nodes
  }

  /** The text that it stands for, if it is not a construct after all. */
  #literal(opening: Located, prefix: string | undefined): string | undefined {
    const { text } = opening
    if (prefix) return this.unit.library(prefix) ? undefined : text
    if (text === '<\\%') return '<%'
    if (text === '<![CDATA[') return this.isXml ? this.scanner.until(']]>', opening).text : text
    if (text.startsWith('\\')) return this.unit.ignoresEl ? text : text.slice(1)
    return text === '${' && this.unit.ignoresEl ? text : undefined
  }

  #close(opening: Located, parent: Located | undefined, nodes: ViewNode[]): ViewNode[] {
    const name = opening.text.slice(2)
    if (!this.scanner.take(endTagEnd))
      throw new JspSyntaxError(opening.position, `</${name} is never closed.`, 'End it with ">".')
    if (name === parent?.text) return nodes
    if (!parent)
      throw new JspSyntaxError(
        opening.position,
        `</${name}> closes nothing.`,
        `Remove it, or open <${name}> in this file.`,
      )
    const message = `</${name}> comes while <${parent.text}> of line ${parent.position.line} is open.`
    throw new JspSyntaxError(opening.position, message, `Close <${parent.text}> first.`)
  }

  #script(opening: Located): readonly ViewNode[] {
    const { scanner } = this
    if (opening.text === '${') {
      const end = endOfEl(scanner.text, scanner.offset)
      if (end < 0) throw unclosedEl(opening.position)
      const source = { text: scanner.text.slice(scanner.offset, end), position: scanner.position }
      scanner.offset = end + 1
      return [elExpression(source)]
    }
    if (opening.text === '<%--') {
      scanner.until('--%>', opening)
      return []
    }
    if (opening.text !== '<%@') return this.#java(opening.text, scanner.until('%>', opening))
    const directive = {
      name: scanner.take(directiveName)?.[1] ?? '',
      attributes: scanner.attributes(),
      position: opening.position,
    }
    if (!scanner.take(directiveEnd)) throw this.#malformed('<%@', '%>')
    return this.unit.direct(directive, this.#fail)
  }

  #java(opening: string, source: Located): readonly ViewNode[] {
    if (opening === '<%=') return javaExpression(source, this.unit.javaVariables, this.#fail, 'printed')
    return javaStatements(source, this.unit.javaVariables, this.#fail)
  }

  #element(opening: Located, prefix: string, depth: number): readonly ViewNode[] {
    const { scanner } = this
    const { position } = opening
    const name = opening.text.slice(1)
    const raw = scanner.attributes()
    const end = scanner.take(tagEnd)
    if (!end) throw this.#malformed(opening.text, '>')
    if (depth >= deepestNesting)
      throw new JspSyntaxError(
        position,
        `Tags are nested more than ${deepestNesting} deep.`,
        'Look for missing end tags.',
      )

    const java = javaElements[name]
    if (java) {
      const source = end[1] ? { text: '', position } : scanner.until(`</${name}>`, opening)
      return this.#java(java, { ...source, text: source.text.replace(/<!\[CDATA\[|\]\]>/g, '') })
    }
    const children = end[1] ? [] : this.body({ text: name, position }, depth + 1)
    if (name.startsWith('jsp:directive.'))
      return this.unit.direct({ name: name.slice(14), attributes: raw, position }, this.#fail)
    const tag = this.#tag(prefix, name, position)
    if (!tag) return children
    const written = new Map<string, Attribute>()
    for (const { name, position, value } of raw) written.set(name, { position, pieces: this.#pieces(value, tag) })
    const attributes = this.unit.quotesText?.(this.unit.library(prefix) as DeclaredLibrary)
      ? withoutQuotes(written)
      : written
    return [withNamedAttributes({ kind: 'tag', tag, name, attributes, children, position })]
  }

  #tag(prefix: string, name: string, position: Position): Tag | undefined {
    const { uri, tags } = this.unit.library(prefix) as DeclaredLibrary
    const localName = name.slice(prefix.length + 1)
    if (tags && Object.hasOwn(tags, localName)) return tags[localName]
    this.#fail(
      tags ? unknownTag(position, prefix, localName, Object.keys(tags)) : unknownTagLibrary(position, name, uri),
    )
    return undefined
  }

  #pieces(value: Located, tag: Tag): readonly Piece[] {
    const java = /^<%=((?:(?!%>).)*)%>$/s.exec(value.text)?.[1]
    // JSTL 1.0 evaluated EL by itself, in pages where the container did not.
    if (java === undefined) return attributePieces(value, !this.unit.ignoresEl || tag.ignoresOgnl === true)
    const source = { text: java.replaceAll('\\"', '"'), position: value.position }
    return javaExpression(source, this.unit.javaVariables, this.#fail, 'passed')
  }

  #malformed(opening: string, closing: string): JspSyntaxError {
    const fix = `Write each attribute as name="value", escape that quote inside it with a backslash, and end with "${closing}".`
    return new JspSyntaxError(this.scanner.position, `"${opening}" has something here that is not an attribute.`, fix)
  }
}
