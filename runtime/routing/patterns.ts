import type { ActionPattern, Match, NamespaceMatch, NamespaceTable, Pattern } from './table.js'

/** Bounds the work of a pattern with several open-ended wildcards. */
const longestName = 1024

/**
 * Finds the first pattern, in declaration order, that matches a name. Only those whose prefix the name starts with
 * are tried, so the cost follows the length of the name, not the number of patterns.
 */
export function actionPatterns(patterns: readonly ActionPattern[]): (name: string) => Match | undefined {
  const byPrefix = new Map<string, number[]>()
  for (const [index, { prefix }] of patterns.entries()) {
    const indexes = byPrefix.get(prefix)
    if (indexes) indexes.push(index)
    else byPrefix.set(prefix, [index])
  }
  const lengths = [...new Set([...byPrefix.keys()].map((prefix) => prefix.length))]

  return (name) => {
    if (name.length > longestName) return undefined
    let first = patterns.length
    let groups: string[] | undefined
    for (const length of lengths) {
      const indexes = length <= name.length ? byPrefix.get(name.slice(0, length)) : undefined
      if (!indexes) continue
      for (const index of indexes) {
        if (index > first) break
        const match = patterns[index]?.pattern.exec(name)
        if (!match) continue
        first = index
        groups = match
        break
      }
    }
    const winner = patterns[first]
    return winner && groups && select(winner, groups)
  }
}

function select(pattern: ActionPattern, groups: readonly string[]): Match | undefined {
  const key = pattern.decidedBy?.map((group) => groups[group] ?? '').join(' ') ?? ''
  const target = pattern.variants?.get(key) ?? pattern.target
  return target && { target, groups, parameters: variablesOf(pattern, groups) }
}

export function namespacePatterns(
  patterns: readonly (Pattern & { readonly table: NamespaceTable })[],
): (namespace: string) => NamespaceMatch | undefined {
  return (namespace) => {
    if (namespace.length > longestName) return undefined
    for (const entry of patterns) {
      const groups = entry.pattern.exec(namespace)
      if (groups) return { table: entry.table, parameters: variablesOf(entry, groups) }
    }
    return undefined
  }
}

function variablesOf({ variables }: Pattern, groups: readonly string[]): Map<string, string> | undefined {
  return variables && new Map(variables.map((name, index) => [name, groups[index + 1] ?? '']))
}
