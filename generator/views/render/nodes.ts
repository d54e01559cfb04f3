import { missingTagAttribute, unknownTagAttribute } from '../../diagnostics/catalogue/views.js'
import { toText } from '../../expressions/index.js'
import { type Build, perKey } from '../../link/build.js'
import { isAlike } from '../../memory/alike.js'
import type { Page } from '../page.js'
import type { Expression, TagNode, ViewNode } from '../tree.js'
import { attributeOf, constantSource } from './attributes.js'
import { Occurrence } from './tag-use.js'
import type { PageWriter } from './writer.js'

export function renderNodes(nodes: readonly ViewNode[], page: PageWriter): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as ViewNode
    if (node.kind !== 'text') page.locate(node.position)
    if (node.kind === 'text') page.write(node.text)
    else if (node.kind === 'part') page.include(node.view, 'part', node.position)
    else if (node.kind === 'expression') renderExpression(node, page)
    else {
      const use = new Occurrence(node, page, (distance) => nodes[index + distance])
      if (checkAttributes(use, page)) node.tag.compile(use, page)
      index += use.skipped
    }
  }
}

function renderExpression(expression: Expression, page: Page): void {
  const { choice, isMarkup } = expression
  if (choice) {
    page.choose([
      { test: () => choice.test(page.scope), write: () => page.write(choice.options[0]) },
      { test: undefined, write: () => page.write(choice.options[1]) },
    ])
  } else if (isMarkup) page.write(toText(expression.compile(page.scope), page.scope))
  else page.print(expression.compile(page.scope))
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

/** The variables that rendering these nodes may set. */
export const namesSetIn: (build: Build, nodes: readonly ViewNode[]) => ReadonlySet<string> = perKey(
  (build, nodes) => new Set(nodes.flatMap((node) => namesSetBy(build, node))),
  isAlike,
)

function namesSetBy(build: Build, node: ViewNode): readonly string[] {
  if (node.kind === 'part') return [...namesSetIn(build, node.view.nodes)]
  if (node.kind !== 'tag') return []
  const below = node.children.length > 0 ? namesSetIn(build, node.children) : []
  return [...(node.tag.sets?.(node) ?? namedVariable(node)), ...assignedByOgnl(node), ...below]
}

/** `#total = #total + price` */
function assignedByOgnl({ attributes }: TagNode): readonly string[] {
  const sources = [...attributes.values()].map((attribute) => constantSource(attribute)?.text ?? '')
  return sources.flatMap((source) => source.match(/(?<=#)\w+(?=\s*=(?!=))/g) ?? [])
}

function namedVariable(node: TagNode): readonly string[] {
  const name = constantSource(attributeOf(node, 'var'))?.text
  return name ? [name] : []
}
