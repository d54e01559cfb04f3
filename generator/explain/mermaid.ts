import type { Flow } from './flow.js'

/** Mermaid reads `#35;` as a character, and nothing else in a quoted label as syntax. */
const quoted = (text: string): string =>
  `"${text.replace(/[^\p{L}\p{N} /._,!*{}$-]/gu, (character) => `#${character.codePointAt(0)};`)}"`

export function mermaidOf({ nodes, edges }: Flow): string {
  const ids = new Map(nodes.map((node, index) => [node, `n${index}`]))
  return [
    'flowchart LR',
    ...nodes.map(
      (node) => `  ${ids.get(node)}${node.kind === 'action' ? `([${quoted(node.name)}])` : `[${quoted(node.name)}]`}`,
    ),
    ...edges.map(
      ({ from, to, label }) => `  ${ids.get(from)} ${label ? `-->|${quoted(label)}|` : '-.->'} ${ids.get(to)}`,
    ),
  ].join('\n')
}
