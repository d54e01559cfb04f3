import type { CstNode, IToken } from 'java-parser'
import type { Annotation, AnnotationValue, Declared } from './model.js'
import { simpleName } from './model.js'

type Element = CstNode | IToken

/** The nodes at the end of a path of rule names. */
export function all(node: Element | undefined, ...path: string[]): CstNode[] {
  const children = (parent: Element | undefined, name: string): CstNode[] =>
    parent && 'children' in parent ? ((parent.children[name] ?? []) as CstNode[]) : []
  return path.reduce((nodes, name) => nodes.flatMap((one) => children(one, name)), [node as CstNode])
}

export const first = (node: Element | undefined, ...path: string[]): CstNode | undefined => all(node, ...path)[0]

/** Reads what the nodes of java-parser's tree stand for in one file's text. */
export class Syntax {
  constructor(private readonly source: string) {}

  text(node: Element | undefined): string {
    if (!node) return ''
    const { startOffset, endOffset } = 'image' in node ? node : node.location
    return this.source.slice(startOffset, (endOffset ?? startOffset) + 1)
  }

  /** What every declaration has. `rule` names its modifiers, and `implied` are those that go without saying. */
  declared(node: CstNode, rule: string, name: string, implied: readonly string[] = []): Declared {
    const { startOffset } = node.location
    const before = this.source.slice(Math.max(startOffset - 4000, 0), startOffset)
    const words = all(node, rule).filter((modifier) => !first(modifier, 'annotation'))
    return {
      name,
      modifiers: new Set([...implied, ...words.map((word) => this.text(word))]),
      annotations: all(node, rule, 'annotation').map((one) => this.annotation(one)),
      javadoc: javadocAtEnd(before.trimEnd()),
      source: before.slice(before.lastIndexOf('\n') + 1).replace(/\S/g, ' ') + this.text(node),
    }
  }

  annotation(node: CstNode): Annotation {
    const values = new Map<string, AnnotationValue>()
    for (const value of all(node, 'elementValue')) values.set('value', this.#value(value))
    for (const pair of all(node, 'elementValuePairList', 'elementValuePair')) {
      values.set(this.text(first(pair, 'Identifier')), this.#value(first(pair, 'elementValue')))
    }
    return { name: simpleName(this.text(first(node, 'typeName'))), values, source: this.text(node) }
  }

  #value(node: CstNode | undefined): AnnotationValue {
    const nested = first(node, 'annotation')
    const list = first(node, 'elementValueArrayInitializer')
    if (list) return all(list, 'elementValueList', 'elementValue').map((item) => this.#value(item))
    return nested ? this.annotation(nested) : this.text(node)
  }
}

function javadocAtEnd(text: string): string | undefined {
  const comment = text.slice(Math.max(text.lastIndexOf('/**'), 0))
  return comment.startsWith('/**') && comment.indexOf('*/', 3) === comment.length - 2 ? comment.slice(3, -2) : undefined
}
