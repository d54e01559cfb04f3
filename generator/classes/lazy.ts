/** A value worked out on first use. */
export function lazy<T>(create: () => T): () => T {
  let made: { readonly value: T } | undefined
  return () => {
    made ??= { value: create() }
    return made.value
  }
}

/** The entry for a key, made on first use. */
export function cached<Key, Value>(cache: Map<Key, Value>, key: Key, create: () => Value): Value {
  const known = cache.get(key)
  if (known !== undefined || cache.has(key)) return known as Value
  const value = create()
  cache.set(key, value)
  return value
}
