import { type JsonTrail, trailInto } from './trail.js'
import { isValidDate, jsonBytes, jsonDate, jsonList, jsonMap } from './values.js'

/** For a value whose type says nothing: what `JSON.stringify` would show, and also maps, sets, bigints and cycles. */
export function jsonUnknown(value: unknown, trail: JsonTrail): string {
  if (typeof value === 'bigint') return String(value)
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null'
  if (value instanceof Date) return isValidDate(value) ? (trail.settings.writeDate ?? jsonDate)(value) : 'null'
  if (value instanceof Uint8Array) return jsonBytes(value)
  const inside = trailInto(trail, value)
  if (!inside) return 'null'
  if ('toJSON' in value && typeof value.toJSON === 'function') return jsonUnknown(value.toJSON(), inside)
  if (value instanceof Map) return jsonMap(value, inside, jsonUnknown)
  if (Array.isArray(value) || value instanceof Set) return jsonList(value, inside, jsonUnknown)
  const data = Object.entries(value).filter(([, member]) => typeof member !== 'function' && member !== undefined)
  return jsonMap(data, inside, jsonUnknown)
}
