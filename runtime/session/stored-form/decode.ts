import type { ClassTable, StoredClass } from './classes.js'
import { versionPrefix } from './format.js'

/** The value that `encode` stored. Throws, rather than give part of it, if anything in the text is unknown. */
export function decode(text: string, classes: ClassTable): unknown {
  if (!text.startsWith(versionPrefix)) throw new Error('Its stored form has a version that this release does not know.')
  const json: unknown = JSON.parse(text.slice(versionPrefix.length))
  return text.includes('"$') ? new Decoder(classes).read(json) : json
}

class Decoder {
  /** In the order in which the encoder numbered them. */
  readonly #objects: unknown[] = []
  readonly #classes: ClassTable

  constructor(classes: ClassTable) {
    this.#classes = classes
  }

  read(json: unknown): unknown {
    if (typeof json !== 'object' || json === null) return json
    if (Array.isArray(json)) {
      const items = this.#numbered<unknown[]>([])
      for (const item of json) items.push(this.read(item))
      return items
    }
    const [first] = Object.entries(json)
    return first && /^\$[^$]/.test(first[0]) ? this.#tagged(first[0], first[1]) : this.#fill({}, json)
  }

  #tagged(tag: string, data: unknown): unknown {
    switch (tag) {
      case '$undefined':
        return undefined
      case '$number':
        return Number(data)
      case '$bigint':
        return BigInt(data as string)
      case '$ref':
        return this.#objects[Number(data)] ?? unknown('object', data)
      case '$record':
        return this.#fill(Object.create(null), data as object)
      case '$date':
        return this.#numbered(new Date((data as string | null) ?? Number.NaN))
      case '$set':
        return this.#set(data as unknown[])
      case '$map':
        return this.#map(data as [unknown, unknown][])
      case '$buffer':
        return this.#numbered(Buffer.from(String(data), 'base64'))
      case '$bytes':
        return this.#numbered(new Uint8Array(Buffer.from(String(data), 'base64')))
      case '$url':
        return this.#numbered(new URL(data as string))
      case '$class':
      case '$json':
        return this.#instance(tag, ...(data as [string, object]))
      default:
        return unknown('tag', tag)
    }
  }

  #set(items: readonly unknown[]): Set<unknown> {
    const set = this.#numbered(new Set())
    for (const item of items) set.add(this.read(item))
    return set
  }

  #map(pairs: readonly [unknown, unknown][]): Map<unknown, unknown> {
    const map = this.#numbered(new Map())
    for (const [key, value] of pairs) map.set(this.read(key), this.read(value))
    return map
  }

  /** A class that has gained `fromJSON` since is handed the fields that were stored, and so can upgrade them. */
  #instance(tag: '$class' | '$json', name: string, data: object): object {
    const known: StoredClass = this.#classes.byName.get(name) ?? unknown('class', name)
    if (!known.fromJSON) {
      if (tag === '$json' || known.obstacle) throw new Error(`The class ${known.name} needs a static fromJSON().`)
      return this.#fill(Object.create(known.prototype), data)
    }
    const number = this.#objects.push(undefined) - 1
    const instance = known.fromJSON((tag === '$json' ? this.read(data) : this.#copyFields({}, data)) as never)
    this.#objects[number] = instance
    return instance
  }

  #fill(target: object, fields: object): object {
    return this.#copyFields(this.#numbered(target), fields)
  }

  #copyFields(target: object, fields: object): object {
    for (const [stored, json] of Object.entries(fields)) {
      const name = stored.startsWith('$') ? stored.slice(1) : stored
      // Defined, not assigned: no setter runs, and `__proto__` is a name like any other.
      Object.defineProperty(target, name, {
        value: this.read(json),
        writable: true,
        enumerable: true,
        configurable: true,
      })
    }
    return target
  }

  #numbered<T>(object: T): T {
    this.#objects.push(object)
    return object
  }
}

function unknown(kind: string, name: unknown): never {
  throw new Error(`It names the ${kind} ${name}, which this build does not know.`)
}
