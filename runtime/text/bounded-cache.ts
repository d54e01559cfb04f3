const capacity = 256

/** For caches whose keys come from clients: when one is full, its oldest entry makes way. */
export function cached<Value>(cache: Map<string, Value>, key: string, create: () => Value): Value {
  const known = cache.get(key)
  if (known !== undefined) return known
  const value = create()
  if (cache.size >= capacity) cache.delete(cache.keys().next().value as string)
  cache.set(key, value)
  return value
}
