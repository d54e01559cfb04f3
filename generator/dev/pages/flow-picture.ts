import type { Flow, FlowEdge, FlowNode } from '../../explain/flow.js'
import { layOut } from './flow-layout.js'
import { html, type Markup } from './markup.js'

const size = { character: 7.9, height: 30, row: 58, gap: 96, margin: 30, longestName: 34 }

export const routeLink = (path: string): string => `?route=${encodeURIComponent(path)}`

interface Frame {
  readonly x: number
  readonly y: number
  readonly width: number
}

const shortName = ({ name }: FlowNode): string => {
  const text = name.replace(/^\/WEB-INF\//, '')
  return text.length > size.longestName ? `…${text.slice(1 - size.longestName)}` : text
}

export function flowPicture(flow: Flow, current?: FlowNode): Markup {
  const boxes = layOut(flow, current)
  const widths: number[] = []
  for (const [node, { column }] of boxes)
    widths[column] = Math.max(widths[column] ?? 0, Math.ceil(shortName(node).length * size.character) + 28)
  const leftOf = (column: number): number =>
    widths.slice(0, column).reduce((left, width) => left + width + size.gap, size.margin)
  const frames = new Map(
    [...boxes].map(([node, { column, row }]) => [
      node,
      { x: leftOf(column), y: size.margin + row * size.row, width: widths[column] ?? 0 },
    ]),
  )

  const width = leftOf(widths.length) - size.gap + size.margin
  const height = Math.max(0, ...[...frames.values()].map(({ y }) => y)) + size.height + size.margin + 10
  const arrows = flow.edges.map((edge) => arrow(edge, frames))
  return html`<svg width="${width}" height="${height}" aria-label="The flow between actions and views">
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

/** An arrow to a later column runs from side to side. Any other leaves and arrives from below, clear of those. */
function arrow({ from, to, label }: FlowEdge, frames: ReadonlyMap<FlowNode, Frame>): { line: Markup; label: Markup } {
  const [start, end] = [from, to].map((node) => frames.get(node) ?? { x: 0, y: 0, width: 0 }) as [Frame, Frame]
  const isForward = end.x > start.x
  const [x1, x2] = isForward
    ? [start.x + start.width, end.x]
    : [start.x + start.width / 2 - 14, end.x + end.width / 2 + 14]
  const [y1, y2] = [start.y, end.y].map((y) => y + size.height / (isForward ? 2 : 1)) as [number, number]
  const middle = (x1 + x2) / 2
  const dip = Math.max(y1, y2) + 26
  const curve = isForward ? `${middle} ${y1} ${middle} ${y2}` : `${x1} ${dip} ${x2} ${dip}`
  const labelY = isForward ? (y1 + y2) / 2 - 5 : (y1 + y2) / 8 + dip * 0.75 + 4
  return {
    line: html`<path${!label && html` class="link"`} d="M${x1} ${y1} C${curve} ${x2} ${y2}" marker-end="url(#tip)"/>`,
    label: html`<text class="label" x="${middle}" y="${labelY}" text-anchor="middle">${label}</text>`,
  }
}
