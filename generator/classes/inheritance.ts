import type { ClassFacts, Mark } from './facts.js'

/** The class and its bases, nearest first. */
export function lineage(facts: ClassFacts): ClassFacts[] {
  return facts.base ? [facts, ...lineage(facts.base)] : [facts]
}

/** A method's marks, with those of the methods that it overrides after them. */
export function inheritedMarks(facts: ClassFacts, method: string): Mark[] {
  const marks = lineage(facts).flatMap(({ shape }) => shape.methods.get(method)?.marks ?? [])
  return marks.filter((mark, index) => marks.findIndex(({ name }) => name === mark.name) === index)
}

/** The field of a mark's options object, as in `@Before({ priority: 5 })`. */
export function markOption(mark: Mark, option: string): unknown {
  return Object.entries(mark.arguments[0] ?? {}).find(([name]) => name === option)?.[1]
}
