export const sameItems = (left: readonly unknown[], right: readonly unknown[]): boolean =>
  left.length === right.length && left.every((item, index) => Object.is(item, right[index]))

/** Thousands of actions share one list of interceptors. */
const likenesses = new WeakMap<object, object>()

/** Compares plain data that nothing changes, order included. Functions and instances of classes are only like themselves. */
export function isAlike(left: unknown, right: unknown): boolean {
  if (Object.is(left, right)) return true
  if (typeof left !== 'object' || typeof right !== 'object' || !left || !right) return false
  if (left.constructor !== right.constructor) return false
  if (Array.isArray(left)) return likenesses.get(left) === right || areAlike(left, right as unknown[])
  if (left instanceof Map || left instanceof Set) return isAlike([...left], [...(right as Iterable<unknown>)])
  if (left instanceof RegExp) return String(left) === String(right)
  const prototype = Object.getPrototypeOf(left)
  if (prototype !== Object.prototype && prototype !== null) return false
  const keys = Object.keys(left) as (keyof typeof left)[]
  return sameItems(keys, Object.keys(right)) && keys.every((key) => isAlike(left[key], right[key]))
}

function areAlike(left: readonly unknown[], right: readonly unknown[]): boolean {
  if (left.length !== right.length || !left.every((item, index) => isAlike(item, right[index]))) return false
  if (left.length > 8) likenesses.set(left, right)
  return true
}
