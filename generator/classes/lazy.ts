/** A value worked out on first use. */
export function lazy<T>(create: () => T): () => T {
  let made: { readonly value: T } | undefined
  return () => {
    made ??= { value: create() }
    return made.value
  }
}

/** A `Map` or a `WeakMap`. */
type Cache<Key, Value> = Pick<Map<Key, Value>, 'get' | 'has'> & { set(key: Key, value: Value): unknown }

/** The entry for a key, made on first use. */
export function cached<Key, Value>(cache: Cache<Key, Value>, key: Key, create: () => Value): Value {
  const known = cache.get(key)
  if (known !== undefined || cache.has(key)) return known as Value
  const value = create()
  cache.set(key, value)
  return value
}

/**
 * Gives objects a member that is worked out on first use, and that `...` copies. They share one getter, because V8
 * gives up on the layout of an object whose getter is a closure of its own.
 */
export function lazyMember<Name extends string>(
  name: Name,
): <Target extends object, T>(target: Target, create: () => T) => Target & Readonly<Record<Name, T>> {
  const source = Symbol(name)
  function get(this: Record<symbol, () => unknown>): unknown {
    return this[source]?.()
  }
  return <Target extends object, T>(target: Target, create: () => T) => {
    Object.assign(target, { [source]: lazy(create) })
    return Object.defineProperty(target, name, { get, enumerable: true }) as Target & Record<Name, T>
  }
}
