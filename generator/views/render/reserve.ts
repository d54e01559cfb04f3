import { type Code, nothing, type Part } from '../../../templates/code.js'

/** A statement that is left out unless it turns out to be needed. It must not await. */
export class Reserve {
  // Not empty, or `lines` would drop it. A line that prints as nothing is dropped at the end.
  readonly #parts: Part[] = [{ kind: 'verbatim', text: '' }]
  readonly code: Code = { ...nothing, parts: this.#parts }

  fill(statement: Code): void {
    this.#parts.splice(0, this.#parts.length, ...statement.parts)
  }
}
