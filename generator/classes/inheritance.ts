import type { ClassFacts, Mark } from './facts.js'

/** The class and its bases, nearest first. */
export function lineage(facts: ClassFacts): ClassFacts[] {
  return facts.base ? [facts, ...lineage(facts.base)] : [facts]
}

/** The field of a mark's options object, as in `@Before({ priority: 5 })`. */
export function markOption(mark: Mark, option: string): unknown {
  return Object.entries(mark.arguments[0] ?? {}).find(([name]) => name === option)?.[1]
}
