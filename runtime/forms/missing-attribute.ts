/** Stands right of a `??`, for a tag's attribute whose type does not allow null. */
export function missingAttribute(reason: string): never {
  throw new TypeError(reason)
}
