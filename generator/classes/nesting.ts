import type { TypeFact } from './facts.js'

const deepest = 8
const collection = '[]'

/** What is kept of a type on the way into it. */
export function nestingLabel(type: TypeFact): string {
  return type.kind === 'object' ? `${type.shape.name} ${[...type.shape.properties.keys()]}` : collection
}

/** `Box<T>` with a field `Box<Box<T>>`, or `type Tree = Tree[]`, never comes back to an object already seen. */
export function nestsEndlessly(type: TypeFact, outer: readonly string[]): boolean {
  const label = nestingLabel(type)
  const around = label === collection ? outer.slice(-deepest) : outer
  return around.filter((other) => other === label).length >= deepest
}
