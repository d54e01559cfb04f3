import type { PropertyFact, Shape, TypeFact } from '../classes/facts.js'
import type { Located } from '../diagnostics/diagnostic.js'

/** What a request may set at one place, as plain data. A recursive type without a depth limit makes it a cycle. */
export type Bindable = { readonly type: TypeFact } & (
  | { readonly kind: 'scalar' | 'file' | 'files' }
  /** `below` is what longer paths may set inside the converted value. */
  | { readonly kind: 'converted'; readonly converter: Converter; readonly below: Bindable | undefined }
  /** An array or a set. If it `isWhole`, a request may replace it but not index it. */
  | { readonly kind: 'list'; readonly element: Bindable; readonly isWhole: boolean; readonly lookUp?: LookUp }
  /** A `Map` or a record. */
  | { readonly kind: 'map'; readonly key: TypeFact; readonly value: Bindable }
  | { readonly kind: 'object'; readonly members: BindableObject }
)

export interface BindableObject {
  readonly shape: Shape
  readonly spelling: TypeFact['spelling']
  readonly fields: readonly BindableField[]
}

export interface BindableField {
  readonly property: PropertyFact
  readonly value: Bindable
  /** How many steps below it a path may go. */
  readonly depth: number
  /** For a file: the classic `xFileName` and `xContentType`, which are set with it. */
  readonly companions: readonly Companion[]
}

export interface Companion {
  readonly property: PropertyFact
  readonly holds: 'originalName' | 'contentType'
}

export interface Converter {
  readonly name: Located
  readonly isAsync: boolean
  /** None if there is no such converter. */
  readonly gives: TypeFact | undefined
}

/** `KeyProperty_x` and `CreateIfNull_x`, for paths such as `people(7).name`. */
export interface LookUp {
  readonly key: PropertyFact
  readonly creates: boolean
}

const reachable = new WeakMap<BindableObject, ReadonlySet<Bindable>>()

/** Whether anything that can be set in the object, at any depth, passes the test. */
export function bindsAny(object: BindableObject, test: (node: Bindable) => boolean): boolean {
  let nodes = reachable.get(object)
  if (!nodes) {
    const found = new Set(object.fields.map(({ value }) => value))
    for (const node of found) for (const child of childrenOf(node)) found.add(child)
    nodes = found
    reachable.set(object, nodes)
  }
  return [...nodes].some(test)
}

function childrenOf(node: Bindable): readonly Bindable[] {
  if (node.kind === 'object') return node.members.fields.map(({ value }) => value)
  if (node.kind === 'converted') return node.below ? [node.below] : []
  if (node.kind === 'list') return [node.element]
  return node.kind === 'map' ? [node.value] : []
}

export const isFile = ({ kind }: Bindable): boolean => kind === 'file' || kind === 'files'

/** Whether some text fails to convert to it. */
export function canReject(node: Bindable): boolean {
  if (node.kind === 'scalar') return node.type.kind !== 'string' && node.type.kind !== 'boolean'
  return node.kind !== 'list' && !isFile(node)
}
