import type { Code, Declaration, Import } from './code.js'

export type Reference = Import | Declaration

/** A fragment as its text, with gaps for the names that only a whole module can settle. */
export interface Flat {
  /** One before each reference, and one after the last. */
  readonly texts: readonly string[]
  readonly references: readonly Reference[]
  /** By its index, the key that a reference is the whole value of. */
  readonly keys: ReadonlyMap<number, string> | undefined
  /** The free identifiers in the text. */
  readonly names: readonly string[]
}

const known = new WeakMap<Code, Flat>()

/** Kept with the fragment, so that printing again after one view has changed walks only that view. */
export function flatten(fragment: Code): Flat {
  let flat = known.get(fragment)
  if (!flat) {
    flat = walk(fragment)
    known.set(fragment, flat)
  }
  return flat
}

function walk(fragment: Code): Flat {
  const texts: string[] = []
  const references: Reference[] = []
  const names = new Set<string>()
  let keys: Map<number, string> | undefined
  let pending: string[] = []
  const visit = ({ parts }: Code, indent: string): void => {
    for (const part of parts) {
      if (part.kind === 'nested') visit(part.code, indent + part.indent)
      else if (part.kind === 'verbatim') {
        if (part.key) keys = (keys ?? new Map()).set(references.length, part.key)
        pending.push(part.text)
      } else if (part.kind === 'syntax') {
        for (const name of part.names) names.add(name)
        pending.push(indent && part.text.includes('\n') ? part.text.replaceAll('\n', `\n${indent}`) : part.text)
      } else {
        references.push(part)
        texts.push(pending.join(''))
        pending = []
      }
    }
  }
  visit(fragment, '')
  texts.push(pending.join(''))
  return { texts, references, keys, names: [...names] }
}
