import type { Context } from '../core/context.js'
import type { UploadedFile } from '../uploads/uploaded-file.js'
import { type PathStep, textOfStep } from './path.js'
import { rejectInput } from './rejected.js'

/** `text` is what a person typed, in their locale. The next four come from a JSON body, the last from an upload. */
export type InputForm = 'text' | 'json' | 'null' | 'array' | 'object' | 'files'

const none: readonly never[] = []

/**
 * One parameter on its way into an action: a cursor that generated binders move along its path. A reader at the end
 * of the path gives the value, `null` for a blank, or `undefined` if there is nothing to set.
 */
export class Input {
  name = ''
  steps: readonly PathStep[] = none
  values: readonly string[] = none
  form: InputForm = 'text'
  files: readonly UploadedFile[] = none
  /** Whether the path led to something that takes a value. Objects made on a path that did not are thrown away. */
  isTaken = false
  /** Each property has one spelling only, so that no other can slip past an action that checks names. */
  isStrict = false
  // Kept from one parameter to the next, so that binding a collection takes linear time.
  drafts: Set<object> | undefined
  listings: Map<object, unknown[]> | undefined
  keyIndexes: Map<object, { readonly indexes: Map<string, number>; length: number }> | undefined
  /** The elements that indexes have skipped, in all lists. */
  gaps = 0
  #typed: readonly string[] = none
  #position = 0

  constructor(readonly context: Context) {}

  load(name: string, steps: readonly PathStep[], values: readonly string[], form: InputForm): this {
    this.name = name
    this.steps = steps
    this.values = values
    this.#typed = values
    this.form = form
    this.isTaken = false
    return this.rewind()
  }

  rewind(): this {
    this.#position = 0
    return this
  }

  get isAtEnd(): boolean {
    return this.#position >= this.steps.length
  }

  /** Whether a person wrote it, in the way of their locale. */
  get isLocalised(): boolean {
    return this.form === 'text' && !this.context.exchange.isFromProgram
  }

  get isAtLookUp(): boolean {
    const step = this.steps[this.#position]
    return typeof step === 'object' && step.isLookUp
  }

  /** Moves past the next step, and gives it. */
  step(): string {
    return textOfStep(this.steps[this.#position++] ?? '')
  }

  /** The same, as the name of a property. As in Struts, its first letter may be a capital. */
  property(): string {
    if (this.isStrict) return this.exactProperty()
    const name = this.step()
    const first = name.charCodeAt(0)
    return first >= 65 && first <= 90 ? String.fromCharCode(first + 32) + name.slice(1) : name
  }

  /** The same, for a class in which the capital matters. */
  exactProperty(): string {
    const isKey = typeof this.steps[this.#position] === 'object'
    const name = this.step()
    return isKey && this.isStrict ? '' : name
  }

  /** Claims the value, if the path ends here. A file is never a value. */
  take(): boolean {
    this.isTaken = this.isAtEnd && this.form !== 'files'
    return this.isTaken
  }

  /** Records that the value does not convert. */
  reject(): undefined {
    rejectInput(this.context, this.name, this.#typed)
    return undefined
  }
}
