import { missingTagAttribute, unknownTagAttribute } from '../../diagnostics/catalogue/views.js'
import { toText } from '../../expressions/index.js'
import type { Page } from '../page.js'
import type { TagNode, ViewNode } from '../tree.js'
import { attributeOf, constantOf } from './attributes.js'
import { Occurrence } from './tag-use.js'

export function renderNodes(nodes: readonly ViewNode[], page: Page): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as ViewNode
    if (node.kind === 'text') page.write(node.text)
    else if (node.kind === 'part') page.include(node.view, 'part', node.position)
    else if (node.kind === 'expression') {
      const value = node.compile(page.scope)
      if (node.isMarkup) page.write(toText(value, page.scope))
      else page.print(value)
    } else {
      const use = new Occurrence(node, page, (distance) => nodes[index + distance])
      if (checkAttributes(use, page)) node.tag.compile(use, page)
      index += use.skipped
    }
  }
}

/** Whether the tag has all that it needs. */
function checkAttributes(use: Occurrence, page: Page): boolean {
  const { name, tag, attributes } = use.node
  for (const other of tag.isOpen ? [] : use.others) {
    page.build.report(unknownTagAttribute(attributes.get(other)?.position ?? use.position, name, other, tag.attributes))
  }
  const missing = tag.required?.filter((required) => !use.has(required)) ?? []
  for (const required of missing) page.fail(missingTagAttribute(use.position, name, required))
  return missing.length === 0
}

const namesByNodes = new WeakMap<readonly ViewNode[], ReadonlySet<string>>()

/** The variables that rendering these nodes may set. */
export function namesSetIn(nodes: readonly ViewNode[]): ReadonlySet<string> {
  const names = namesByNodes.get(nodes) ?? new Set(nodes.flatMap(namesSetBy))
  namesByNodes.set(nodes, names)
  return names
}

function namesSetBy(node: ViewNode): readonly string[] {
  if (node.kind === 'part') return [...namesSetIn(node.view.nodes)]
  return node.kind === 'tag' ? [...(node.tag.sets?.(node) ?? namedVariable(node)), ...namesSetIn(node.children)] : []
}

function namedVariable(node: TagNode): readonly string[] {
  const name = constantOf(attributeOf(node, 'var'))?.text
  return name ? [name] : []
}
