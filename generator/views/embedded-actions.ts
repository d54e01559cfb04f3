import { type Build, perBuild } from '../link/build.js'
import type { Destination } from '../link/routes.js'
import { attributeOf, constantOf } from './render/attributes.js'
import { resolvePath, treeOf, viewSources } from './sources.js'
import type { TagNode, ViewNode } from './tree.js'

/** The attribute's text, if the build knows it. */
export function knownText(node: TagNode, name: string): string | undefined {
  const text = constantOf(attributeOf(node, name))?.text
  return text?.includes('%{') ? undefined : text
}

/** What a tag that includes or forwards to the URL in this attribute may run. */
export function actionsAtUrl(node: TagNode, name: string, path: string, build: Build): readonly Partial<Destination>[] {
  const [first] = attributeOf(node, name)?.pieces ?? []
  const url = first?.kind === 'text' && first.text.includes('?') ? first.text : knownText(node, name)
  const target = url?.split('?')[0]
  if (target === undefined || target.includes('%{')) return []
  const resolved = resolvePath(path, target)
  const destination = viewSources(build).has(resolved) ? undefined : build.routes.parse(resolved)
  return destination ? [destination] : []
}

/** The actions that any view may run above its own value stack. What a view computes is left open. */
export const embeddedActionsOf: (build: Build) => readonly Partial<Destination>[] = perBuild((build) => {
  const found: Partial<Destination>[] = []
  const visit = (nodes: readonly ViewNode[], path: string): void => {
    for (const node of nodes) {
      if (node.kind === 'part' && !seen.has(node.view)) {
        seen.add(node.view)
        visit(node.view.nodes, path)
      }
      if (node.kind !== 'tag') continue
      found.push(...(node.tag.runs?.(node, path, build) ?? []))
      visit(node.children, path)
    }
  }
  const seen = new Set<object>()
  for (const path of viewSources(build).keys()) visit(treeOf(build, path)?.nodes ?? [], path)
  return found
})
