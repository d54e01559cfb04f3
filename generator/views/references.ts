import { type Build, premise } from '../link/build.js'
import type { Destination } from '../link/routes.js'
import { attributeOf, knownText } from './render/attributes.js'
import { resolvePath, treeOf, viewSources } from './sources.js'
import type { TagNode, ViewNode, ViewTree } from './tree.js'

/** What views include, forward to or run, as far as their sources say. */
export interface References {
  readonly views: ReadonlySet<string>
  /** What a view computes is left open. */
  readonly actions: readonly Partial<Destination>[]
}

export const referencesOf: (build: Build) => References = premise((build) => {
  const views = new Set<string>()
  const actions: Partial<Destination>[] = []
  const seen = new Set<ViewTree>()

  const visitTree = (view: ViewTree | undefined): void => {
    if (!view || seen.has(view)) return
    seen.add(view)
    for (const node of view.nodes) visit(node, view.path)
  }
  const visit = (node: ViewNode, from: string): void => {
    if (node.kind === 'part') {
      views.add(node.view.path)
      visitTree(node.view)
    }
    if (node.kind !== 'tag') return
    const path = targetOf(node, from)
    const destination = path && !viewSources(build).has(path) ? build.routes.parse(path) : node.tag.runs?.(node)
    if (destination) actions.push(destination)
    else if (path) views.add(path)
    for (const child of node.children) visit(child, from)
  }
  for (const path of viewSources(build).keys()) visitTree(treeOf(build, path))
  return { views, actions }
})

/** The path of a tag's URL, if only its query is computed. */
function targetOf(node: TagNode, from: string): string | undefined {
  const name = node.tag.urlAttribute
  if (name === undefined) return undefined
  const [first] = attributeOf(node, name)?.pieces ?? []
  const url = first?.kind === 'text' && first.text.includes('?') ? first.text : knownText(node, name)
  const path = url?.split('?')[0]
  return path === undefined || path.includes('%{') ? undefined : resolvePath(from, path)
}
