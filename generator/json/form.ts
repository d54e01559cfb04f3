import type { MethodFact, PropertyFact, Shape, TypeFact } from '../classes/facts.js'
import type { Located } from '../diagnostics/diagnostic.js'

/** How a value appears in JSON, as plain data. A recursive type makes it a cycle. */
export type JsonForm = { readonly type: TypeFact } /** `format` is a Java pattern for a date. */ & (
  | { readonly kind: 'scalar'; readonly format?: Located | undefined }
  /** Written by what it turns out to be. */
  | { readonly kind: 'unknown' }
  /** An array, a set or another iterable. Without an element, the filter hides them all. */
  | { readonly kind: 'list'; readonly element: JsonForm | undefined }
  /** A `Map` or a record. */
  | { readonly kind: 'map'; readonly key: TypeFact; readonly value: JsonForm }
  | { readonly kind: 'object'; readonly object: JsonObject }
  /** An object with a `toJSON` method. */
  | { readonly kind: 'custom'; readonly method: MethodFact; readonly result: JsonForm }
  /** `classes` are told apart by `instanceof`; any other option is written by what it turns out to be. */
  | { readonly kind: 'union'; readonly classes: readonly JsonForm[] }
)

export interface JsonObject {
  /** For generated names: that of its type, or else of the first member that holds it. */
  readonly name: string
  readonly shape: Shape
  readonly spelling: TypeFact['spelling']
  readonly members: readonly JsonMember[]
}

export interface JsonMember {
  readonly name: string
  readonly property: PropertyFact
  readonly form: JsonForm
}

function childrenOf(form: JsonForm): readonly JsonForm[] {
  if (form.kind === 'object') return form.object.members.map((member) => member.form)
  if (form.kind === 'list') return form.element ? [form.element] : []
  if (form.kind === 'map') return [form.value]
  if (form.kind === 'custom') return [form.result]
  return form.kind === 'union' ? form.classes : []
}

/** Whether a value of the object's type can contain itself, and so has to be checked for cycles. */
export function isRecursive(object: JsonObject): boolean {
  const below = new Set(object.members.map(({ form }) => form))
  for (const form of below) {
    if (form.kind === 'unknown' || (form.kind === 'object' && form.object.shape.id === object.shape.id)) return true
    for (const child of childrenOf(form)) below.add(child)
  }
  return false
}
