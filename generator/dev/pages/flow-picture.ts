import type { FlowEdge, FlowNode } from '../../explain/flow.js'
import { html, type Markup } from './markup.js'

const size = { character: 7.9, height: 30, row: 48, gap: 190, margin: 24, loop: 120, longestName: 36 }

export const routeLink = (path: string): string => `?route=${encodeURIComponent(path)}`

interface Frame {
  readonly x: number
  readonly y: number
  readonly width: number
}

function shortName({ name }: FlowNode): string {
  const text = name.replace(/^\/WEB-INF\//, '')
  return text.length > size.longestName ? `…${text.slice(1 - size.longestName)}` : text
}

/** Draws nodes in the given columns, each as level as it can be with what leads to it from the column before. */
export function flowPicture(
  columns: readonly (readonly FlowNode[])[],
  edges: readonly FlowEdge[],
  current?: FlowNode,
): Markup {
  const frames = new Map<FlowNode, Frame>()
  const hasLoops = edges.some(({ from, to }) => columns[0]?.includes(from) && columns[0].includes(to))
  let x = size.margin + (hasLoops ? size.loop : 0)
  for (const column of columns.filter((nodes) => nodes.length > 0)) {
    const width = Math.ceil(Math.max(...column.map((node) => shortName(node).length)) * size.character) + 28
    const levelOf = (node: FlowNode): number => {
      const levels = edges.flatMap(({ from, to }) => (to === node ? (frames.get(from)?.y ?? []) : []))
      return levels.length > 0 ? Math.min(...levels) : 0
    }
    let y = size.margin
    for (const [node, level] of column.map((each) => [each, levelOf(each)] as const).sort((a, b) => a[1] - b[1])) {
      y = Math.max(y, level)
      frames.set(node, { x, y, width })
      y += size.row
    }
    x += width + size.gap
  }

  const width = Math.max(0, x - size.gap + size.margin)
  const height = Math.max(0, ...[...frames.values()].map(({ y }) => y)) + size.height + size.margin
  const arrows = edges.flatMap((edge) => {
    const [start, end] = [frames.get(edge.from), frames.get(edge.to)]
    return start && end ? [arrow(start, end, edge.label)] : []
  })
  return html`<svg viewBox="0 0 ${width} ${height}" style="max-width: ${width}px" aria-label="The flow between actions and views">
    <marker id="tip" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="7" markerHeight="7" orient="auto"><path d="M0 0 8 4 0 8z"/></marker>
    ${arrows.map(({ line }) => line)}${[...frames].map(([node, frame]) => box(node, frame, node === current))}${arrows.map(({ label }) => label)}
  </svg>`
}

function box(node: FlowNode, { x, y, width }: Frame, isCurrent: boolean): Markup {
  const shape = html`<g class="${node.kind}${isCurrent && ' current'}"><title>${node.name}</title>
    <rect x="${x}" y="${y}" width="${width}" height="${size.height}" rx="${node.kind === 'action' ? 15 : 3}"/>
    <text x="${x + width / 2}" y="${y + 19.5}" text-anchor="middle">${shortName(node)}</text></g>`
  return node.kind === 'action' ? html`<a href="${routeLink(node.name)}">${shape}</a>` : shape
}

/** Between columns an arrow joins the facing sides, a little lower if it runs back. Within one it loops out to the left. */
function arrow(start: Frame, end: Frame, label: string): { line: Markup; label: Markup } {
  const direction = Math.sign(end.x - start.x)
  const [x1, x2] = [start.x + (direction > 0 ? start.width : 0), end.x + (direction < 0 ? end.width : 0)]
  const lower = direction < 0 ? 6 : 0
  const [y1, y2] = [start.y + size.height / 2 + lower, end.y + size.height / 2 + lower]
  const bend = direction === 0 ? x1 - Math.min(size.loop, 50 + Math.abs(y2 - y1) / 4) : (x1 + x2) / 2
  const [labelX, labelY] = [(x1 + x2) / 8 + bend * 0.75, (y1 + y2) / 2 + (y1 === y2 ? -5 : 4)]
  return {
    line: html`<path${!label && html` class="link"`} d="M${x1} ${y1} C${bend} ${y1} ${bend} ${y2} ${x2} ${y2}" marker-end="url(#tip)"/>`,
    label: html`<text class="label" x="${labelX}" y="${labelY}" text-anchor="middle">${label}</text>`,
  }
}
