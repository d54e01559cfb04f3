/** `c:set` on a target whose type the build does not know. Only a map can take a key that a request may have chosen. */
export function setMapEntry(target: unknown, key: string, value: unknown): void {
  if (!(target instanceof Map))
    throw new TypeError(`A view sets "${key}" on a value of unknown type that is not a Map.`)
  target.set(key, value)
}
