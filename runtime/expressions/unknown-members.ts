// Members of values whose type the build does not know. Every `name` here is a literal from the application's own
// files. Text that is computed goes to `entryOf`, which reads only data.
import { Markup } from '../html/markup.js'
import { hasEntry, itemsOf, keysOf, ownValue, sizeOf, valuesOf } from './collections.js'
import { isNull, isRecord, numberOf, textOf } from './conversions.js'

type Members = Readonly<Record<string, unknown>>

const missing = /* @__PURE__ */ Symbol('missing')
const getterNames = /* @__PURE__ */ new Map<string, readonly string[]>()

function gettersOf(name: string): readonly string[] {
  let names = getterNames.get(name)
  if (!names) {
    const suffix = name.charAt(0).toUpperCase() + name.slice(1)
    names = [`get${suffix}`, `is${suffix}`]
    getterNames.set(name, names)
  }
  return names
}

/** Strings, collections and dates have Java's members, not JavaScript's. */
function hasOwnMembers(value: unknown): value is Members {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false
  return !(value instanceof Map || value instanceof Set || value instanceof Date || value instanceof Markup)
}

function methodOf(target: unknown, name: string): ((...args: unknown[]) => unknown) | undefined {
  const member = hasOwnMembers(target) && !(name in Object.prototype) ? target[name] : undefined
  return typeof member === 'function' ? (member as () => unknown) : undefined
}

function lookUp(target: unknown, name: string): unknown {
  if (!hasOwnMembers(target)) return javaProperty(target, name)
  for (const getter of gettersOf(name)) {
    const method = methodOf(target, getter)
    if (method) return method.call(target)
  }
  if (name in Object.prototype) return missing
  if (name in target) {
    const value = target[name]
    return typeof value === 'function' ? missing : value
  }
  return name === 'class' ? classNameOf(target) : missing
}

function javaProperty(target: unknown, name: string): unknown {
  if (target instanceof Map && target.has(name)) return target.get(name)
  if (target instanceof Date) return name === 'time' ? target.getTime() : missing
  if (typeof target !== 'string' && (typeof target !== 'object' || target === null)) return missing
  return collectionProperty(target, name)
}

function collectionProperty(target: object | string, name: string): unknown {
  if (name === 'size' || name === 'length') return sizeOf(target)
  if (name === 'isEmpty' || name === 'empty') return sizeOf(target) === 0
  if (!(target instanceof Map || isRecord(target))) return name === 'iterator' ? target : missing
  if (name === 'keys' || name === 'keySet') return keysOf(target)
  return name === 'values' ? valuesOf(target as Members) : missing
}

export function propertyOf(target: unknown, name: string): unknown {
  const own = lookUp(target, name)
  const value = own === missing && isRecord(target) ? collectionProperty(target, name) : own
  return value === missing ? undefined : value
}

/** From the first of the values that has the property, even if it is null there. */
export function findProperty(stack: readonly unknown[], name: string, otherwise?: () => unknown): unknown {
  for (const target of stack) {
    const value = lookUp(target, name)
    if (value !== missing) return value
  }
  return otherwise?.()
}

/** `target[key]`: an item of a list, or an entry of a map or a record. Never a member of an instance. */
export function entryOf(target: unknown, key: unknown): unknown {
  if (target instanceof Map) {
    if (hasEntry(target, key) || isNull(key)) return target.get(key)
    return target.get(typeof key === 'string' ? numberOf(key) : textOf(key))
  }
  if (Array.isArray(target) || target instanceof Set) return itemsOf(target)[numberOf(key)]
  const value = isRecord(target) ? ownValue(target, textOf(key)) : undefined
  return typeof value === 'function' ? undefined : value
}

/** `getTitle()` reads `title`, which in a ported class is a field. */
function propertyBehind(target: unknown, method: string): unknown {
  if (!hasOwnMembers(target)) return missing
  const name = method.replace(/^(?:get|is)([A-Z])/, (_, initial: string) => initial.toLowerCase())
  return lookUp(target, name)
}

/** The target's own method, else the property that a getter of that name would read, else Java's method. */
export function callMethod(
  target: unknown,
  name: string,
  args: readonly unknown[],
  javaMethod?: (self: unknown, ...args: unknown[]) => unknown,
): unknown {
  if (isNull(target)) return undefined
  const method = methodOf(target, name)
  if (method) return method.call(target, ...args)
  const property = args.length === 0 ? propertyBehind(target, name) : missing
  return property === missing ? javaMethod?.(target, ...args) : property
}

export function ownerOfMethod(stack: readonly unknown[], name: string): unknown {
  return stack.find((target) => methodOf(target, name) !== undefined || propertyBehind(target, name) !== missing)
}

export function callOr(owner: unknown, name: string, otherwise: () => unknown): unknown {
  return owner === undefined ? otherwise() : callMethod(owner, name, [])
}

export function classNameOf(value: unknown): { readonly name: string; readonly simpleName: string } {
  const name =
    value instanceof Error && value.name !== 'Error'
      ? value.name
      : (Object.getPrototypeOf(value)?.constructor?.name ?? 'Object')
  return { name, simpleName: name }
}
