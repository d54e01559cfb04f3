import { type Code, local, toIdentifier } from '../../../templates/code.js'

/** Names that generated code uses without declaring them. */
const reserved = new Set(
  'context page Array BigInt Boolean Date Error JSON Map Math Number Object Promise RegExp Set String URL'.split(' '),
)

/** The local variables of one function. */
export class Locals {
  readonly #counts = new Map<string, number>()

  take(wanted: string): Code {
    const stem = toIdentifier(wanted)
    let name = stem
    while (reserved.has(name) || this.#counts.has(name)) {
      const count = (this.#counts.get(stem) ?? 1) + 1
      this.#counts.set(stem, count)
      name = stem + count
    }
    this.#counts.set(name, 1)
    return local(name)
  }
}
