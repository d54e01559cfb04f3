/** A remote call goes to its route's path with this ending, so rules that a proxy has for the path still hold. */
export const callExtension = '.call'

/** No form can send it, and a script on another site needs the server's leave to. */
export const callHeader = 'x-gusset-call'

/**
 * The answer is JSON in which every array starts with a letter that says what it stands for, so no data can be taken
 * for a tag. Only these built-in types are ever made from it.
 */
export function revive(_key: string, value: unknown): unknown {
  if (!Array.isArray(value)) return value
  const [tag, ...items] = value
  const [first] = items
  if (tag === 'd') return new Date(first ?? Number.NaN)
  if (tag === 'i') return BigInt(first)
  if (tag === 'n') return Number(first)
  if (tag === 'm') return new Map(items)
  if (tag === 's') return new Set(items)
  return tag === 'b' ? Uint8Array.from(atob(first), (character) => character.charCodeAt(0)) : items
}
