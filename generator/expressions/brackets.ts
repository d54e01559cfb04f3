import type { Code, Part } from '../../templates/code.js'

/** The fragment for a place that needs no brackets around it, such as an argument or the test of an `if`. */
export function unbracketed(fragment: Code): Code {
  const { parts } = fragment
  const [first] = parts
  const last = parts.at(-1)
  if (parts.length === 1 && first?.kind === 'nested') {
    const inner = unbracketed(first.code)
    return inner === first.code ? fragment : inner
  }
  if (parts.length < 3 || first?.kind !== 'syntax' || last?.kind !== 'syntax' || !isEnclosed(parts)) return fragment
  const inside = [
    { ...first, text: first.text.slice(1) },
    ...parts.slice(1, -1),
    { ...last, text: last.text.slice(0, -1) },
  ]
  return unbracketed({ ...fragment, parts: inside.filter((part) => part.kind !== 'syntax' || part.text !== '') })
}

/** Nested fragments are balanced, so only the syntax between them is read. An object keeps its brackets, for an arrow. */
function isEnclosed(parts: readonly Part[]): boolean {
  const outline = parts.map((part) => (part.kind === 'syntax' ? part.text : '_')).join('')
  if (!/^\((?!\{)/.test(outline)) return false
  let depth = 0
  for (const { 0: token, index } of outline.matchAll(/'[^']*'|[()]/g)) {
    if (token === '(') depth++
    else if (token === ')' && --depth === 0) return index === outline.length - 1
  }
  return false
}
