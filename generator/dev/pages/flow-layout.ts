import type { Flow, FlowNode } from '../../explain/flow.js'

export interface Box {
  readonly column: number
  readonly row: number
}

/** Gives each node a column, by its distance from where the flow starts, and a row near what leads to it. */
export function layOut({ nodes, edges }: Flow, first?: FlowNode): Map<FlowNode, Box> {
  const boxes = new Map<FlowNode, Box>()
  const nextRows: number[] = []
  const put = (node: FlowNode, column: number, wanted: number): void => {
    const row = Math.max(wanted, nextRows[column] ?? 0)
    nextRows[column] = row + 1
    boxes.set(node, { column, row })
  }
  const spreadFrom = (start: FlowNode, column: number, row: number): void => {
    put(start, column, row)
    const queue = [start]
    for (const node of queue) {
      const box = boxes.get(node) ?? { column, row }
      for (const { from, to } of edges) {
        if (from !== node || boxes.has(to)) continue
        put(to, box.column + 1, box.row)
        queue.push(to)
      }
    }
  }

  if (first) spreadFrom(first, 1, 0)
  // What nothing leads to goes first, so that most arrows point right.
  const isTarget = (node: FlowNode): number => Number(edges.some(({ to }) => to === node))
  for (const node of nodes.toSorted((a, b) => isTarget(a) - isTarget(b))) {
    if (!boxes.has(node)) spreadFrom(node, 0, first ? 0 : Math.max(0, ...nextRows))
  }
  const leftmost = Math.min(...[...boxes.values()].map(({ column }) => column))
  return new Map([...boxes].map(([node, { column, row }]) => [node, { column: column - leftmost, row }]))
}
