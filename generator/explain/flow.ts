import { builtInId } from '../config/built-in-id.js'
import type { ResultConfig } from '../config/model.js'
import { perBuild } from '../link/build.js'
import { checkedLinks } from '../link/checks/destination.js'
import type { Destination, Route } from '../link/routes.js'
import { webPath } from '../link/web-files.js'
import { namedRoutes, resultCodes } from '../typed/routes.js'

export interface FlowNode {
  readonly kind: 'action' | 'view'
  /** A route's path, or a view's. */
  readonly name: string
}

export interface FlowEdge {
  readonly from: FlowNode
  readonly to: FlowNode
  /** A result code; empty for a link or a form in a view. */
  readonly label: string
}

export interface Flow {
  readonly nodes: readonly FlowNode[]
  readonly edges: readonly FlowEdge[]
}

/** Where each action's results lead, and where the links and forms of those views lead in turn. */
export const flowOf = perBuild((build): Flow => {
  const nodes = new Map<string, FlowNode>()
  const node = (kind: FlowNode['kind'], name: string): FlowNode => {
    const found = nodes.get(`${kind} ${name}`) ?? { kind, name }
    nodes.set(`${kind} ${name}`, found)
    return found
  }
  const edges = new Map<string, FlowEdge>()
  const connect = (from: FlowNode, to: FlowNode, label: string): void => {
    const id = [from.kind, from.name, to.kind, to.name].join('\0')
    edges.set(id, { from, to, label: [edges.get(id)?.label, label].filter(Boolean).join(', ') })
  }
  const actionAt = (destination: Destination | undefined): FlowNode | undefined => {
    const route =
      destination && (build.routes.find(destination) ?? build.routes.find({ ...destination, method: undefined }))
    return route && node('action', route.path)
  }

  function targetOf(result: ResultConfig, { namespace }: Route): FlowNode | undefined {
    const { params, body } = result
    const id = builtInId(result) ?? ''
    const text = (body ?? params.get('location') ?? params.get('actionName'))?.text.split('?')[0]
    if (!text) return undefined
    if (id === 'chain' || id === 'redirectAction') {
      return actionAt({
        namespace: params.get('namespace')?.text ?? namespace,
        name: text,
        method: params.get('method')?.text,
      })
    }
    const path = webPath(text, namespace)
    if (id === 'tiles') return node('view', text)
    if (!['dispatcher', 'freemarker', 'redirect'].includes(id)) return undefined
    const action = build.views.has(path) ? undefined : actionAt(build.routes.parse(path))
    return action ?? (id !== 'redirect' || build.views.has(path) ? node('view', path) : undefined)
  }

  for (const route of namedRoutes(build).filter(({ isImplied }) => !isImplied)) {
    const from = node('action', route.path)
    const { known } = resultCodes(build, route)
    for (const result of route.config.results.filter(({ name }) => name === '*' || known.includes(name))) {
      // A global result that any action could end in would tie every action to one node.
      const to =
        result.isGlobal && !route.method.knownCodes?.includes(result.name) && result.name !== 'success'
          ? undefined
          : targetOf(result, route)
      if (to) connect(from, to, result.name)
    }
  }

  const viewsByFile = new Map(
    [...nodes.values()].flatMap((view) => {
      const file =
        view.kind === 'view' &&
        (build.files.webFiles().get(view.name) ?? build.files.resources().get(view.name.slice(1)))
      return file ? [[file, view] as const] : []
    }),
  )
  for (const { position, destination } of checkedLinks(build).keys()) {
    const view = viewsByFile.get(position.file)
    const to = view && actionAt(destination)
    if (view && to) connect(view, to, '')
  }
  return { nodes: [...nodes.values()], edges: [...edges.values()] }
})
