import { constantSource } from '../render/attributes.js'
import type { Piece, TagNode, ViewNode } from '../tree.js'

const isNamed = (node: ViewNode, name: string): boolean => node.kind === 'tag' && node.name === name

/**
 * Turns each `jsp:attribute` of plain text and EL into the attribute that it stands for. One that holds tags stays a
 * child, for a tag file to take as a fragment.
 */
export function withNamedAttributes(node: TagNode): TagNode {
  if (!node.children.some((child) => isNamed(child, 'jsp:attribute') || isNamed(child, 'jsp:body'))) return node
  const attributes = new Map(node.attributes)
  const children: ViewNode[] = []
  for (const child of node.children) {
    if (child.kind === 'text' && child.text.trim() === '') continue
    if (child.kind !== 'tag') children.push(child)
    else if (isNamed(child, 'jsp:body')) children.push(...child.children)
    else if (!isNamed(child, 'jsp:attribute') || node.tag.takesFragments) children.push(child)
    else {
      const name = constantSource(child.attributes.get('name'))?.text
      const pieces = trimmed(child.children)
      if (name && pieces.every(isPiece)) attributes.set(name, { position: child.position, pieces })
      else children.push(child)
    }
  }
  return { ...node, attributes, children }
}

const isPiece = (node: ViewNode): node is Piece => node.kind === 'text' || node.kind === 'expression'

export function trimmed(nodes: readonly ViewNode[]): readonly ViewNode[] {
  return nodes.map((node, index) => {
    if (node.kind !== 'text') return node
    const text = index === 0 ? node.text.trimStart() : node.text
    return { ...node, text: index === nodes.length - 1 ? text.trimEnd() : text }
  })
}
