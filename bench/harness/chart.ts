import { floor } from './field.js'
import type { Panel } from './workload.js'

const columns = 2
const panelWidth = 400
const panelHeight = 176
const headerHeight = 64
const nameWidth = 72
const longestBar = 260
const rowHeight = 21
const margin = 20

// The chart has its own background, so it can be read where the page's colour scheme is not the system's.
const style = `
  svg { --paper: #fff; --ink: #1f2328; --faint: #59636e; --own: #0b6bcb; --peer: #9aa4af }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --ink: #f0f6fc; --faint: #9198a1; --own: #4da3ff; --peer: #566170 }
  }
  text { font: 13px system-ui, sans-serif; fill: var(--faint) }
  .strong { font-weight: 600; fill: var(--ink) }
  .paper { fill: var(--paper) }
  .own { fill: var(--own) }
  .peer { fill: var(--peer) }
  .floor { fill: none; stroke: var(--peer) }
  .spread { stroke: var(--ink) }`

function drawPanel({ title, bars }: Panel, index: number): string {
  const scale = longestBar / Math.max(...bars.map(({ time }) => time.high))
  const x = (time: number): number => Math.round(nameWidth + time * scale)
  const rows = bars
    .toSorted((a, b) => a.time.median - b.time.median)
    .map(({ name, time: { low, median, high } }, row) => {
      const top = 12 + row * rowHeight
      const kind = name === 'Gusset' ? 'own' : name === floor ? 'floor' : 'peer'
      const text = `${kind === 'own' ? 'class="strong" ' : ''}y="${top + 12}"`
      return `
    <text ${text}>${name}</text>
    <rect class="${kind}" x="${nameWidth}" y="${top}" width="${x(median) - nameWidth}" height="15" rx="2"/>
    <path class="spread" d="M${x(low)} ${top + 7.5}H${x(high)}"/>
    <text ${text} x="${x(high) + 6}">${median.toFixed(1)}</text>`
    })
  const left = margin + (index % columns) * panelWidth
  const top = headerHeight + margin + Math.floor(index / columns) * panelHeight
  return `  <g transform="translate(${left} ${top})">\n    <text class="strong">${title}</text>${rows.join('')}\n  </g>`
}

export function chart(panels: readonly Panel[]): string {
  const width = margin + columns * panelWidth
  const height = headerHeight + Math.ceil(panels.length / columns) * panelHeight
  const title = "Microseconds of the server's CPU time for one request: shorter is better"
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">
  <title>${title}</title>
  <style>${style}
  </style>
  <rect class="paper" width="${width}" height="${height}" rx="6"/>
  <text class="strong" x="${margin}" y="28">${title}</text>
  <text x="${margin}" y="47">Medians, with a line between the quartiles. Each panel has its own scale. ${floor} sends a constant answer.</text>
${panels.map(drawPanel).join('\n')}
</svg>
`
}
