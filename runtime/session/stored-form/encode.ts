import type { ClassTable } from './classes.js'
import { maxDepth, UnstorableError, versionPrefix } from './format.js'

/** The stored form of a value. If it has none, the error names the place below `key`. */
export function encode(value: unknown, key: string, classes: ClassTable): string {
  if (typeof value === 'string') return versionPrefix + JSON.stringify(value)
  if (Number.isInteger(value) && value !== 0) return versionPrefix + value
  return versionPrefix + new Encoder(key, classes).write(value)
}

const tagged = (tag: string, json: string): string => `{"$${tag}":${json}}`

const base64 = (bytes: Uint8Array): string => `"${Buffer.from(bytes).toString('base64')}"`

class Encoder {
  /** Objects are numbered as they are first met, so that shared and circular ones keep their identity. */
  readonly #numbers = new Map<object, number>()
  /** Objects that exist only once their data has been read, so that it cannot refer to them. */
  #unfinished: Set<object> | undefined
  readonly #path: (string | number)[]
  readonly #classes: ClassTable

  constructor(key: string, classes: ClassTable) {
    this.#path = [key]
    this.#classes = classes
  }

  write(value: unknown): string {
    switch (typeof value) {
      case 'string':
      case 'boolean':
        return JSON.stringify(value)
      case 'number':
        if (Object.is(value, -0)) return '-0'
        return Number.isFinite(value) ? String(value) : tagged('number', `"${value}"`)
      case 'bigint':
        return tagged('bigint', `"${value}"`)
      case 'undefined':
        return tagged('undefined', 'true')
      case 'object':
        return value === null ? 'null' : this.#object(value)
      default:
        return this.#refuse(`it is a ${typeof value}`)
    }
  }

  #object(value: object): string {
    const number = this.#numbers.get(value)
    if (this.#unfinished?.has(value)) this.#refuse('it lies within what its own toJSON() gave')
    if (number !== undefined) return tagged('ref', String(number))
    if (this.#path.length > maxDepth) this.#refuse(`it is nested more than ${maxDepth} deep`)
    this.#numbers.set(value, this.#numbers.size)
    switch (Object.getPrototypeOf(value)) {
      case Object.prototype:
        return this.#fields(value)
      case Array.prototype:
        return this.#items(value as unknown[])
      case null:
        return tagged('record', this.#fields(value))
      case Date.prototype:
        return tagged('date', JSON.stringify(value))
      case Set.prototype:
        return tagged('set', this.#items(value as Set<unknown>))
      case Map.prototype:
        return tagged('map', `[${Array.from(value as Map<unknown, unknown>, (pair) => this.#pair(pair)).join()}]`)
      case Buffer.prototype:
        return tagged('buffer', base64(value as Buffer))
      case Uint8Array.prototype:
        return tagged('bytes', base64(value as Uint8Array))
      case URL.prototype:
        return tagged('url', JSON.stringify(value))
      default:
        return this.#instance(value)
    }
  }

  #instance(value: object): string {
    const known = this.#classes.byPrototype.get(Object.getPrototypeOf(value))
    if (!known) {
      const reason = `its class ${value.constructor?.name} is not declared. Export the class and name it in SessionData`
      return this.#refuse(`${reason}, or store plain data`)
    }
    const name = JSON.stringify(known.name)
    if (known.fromJSON) return tagged('json', `[${name},${this.#ownForm(value as { toJSON(): unknown })}]`)
    // Built-in classes such as Map and Error keep their state where no copy of the fields reaches.
    const isExotic = Object.prototype.toString.call(value) !== '[object Object]'
    const obstacle = known.obstacle ?? (isExotic ? 'extends a built-in class' : undefined)
    if (obstacle) this.#refuse(`its class ${known.name} ${obstacle}. Give it toJSON() and a static fromJSON()`)
    return tagged('class', `[${name},${this.#fields(value)}]`)
  }

  #ownForm(value: { toJSON(): unknown }): string {
    this.#unfinished ??= new Set()
    this.#unfinished.add(value)
    const json = this.#below('toJSON()', value.toJSON())
    this.#unfinished.delete(value)
    return json
  }

  #fields(value: object): string {
    let json = ''
    for (const [name, field] of Object.entries(value)) {
      json += `${json && ','}${JSON.stringify(name.startsWith('$') ? `$${name}` : name)}:${this.#below(name, field)}`
    }
    return `{${json}}`
  }

  #items(items: Iterable<unknown>): string {
    let json = ''
    let index = 0
    for (const item of items) json += `${json && ','}${this.#below(index++, item)}`
    return `[${json}]`
  }

  #pair([key, value]: [unknown, unknown]): string {
    const step = typeof key === 'string' || typeof key === 'number' ? key : '(entry)'
    return `[${this.#below('(key)', key)},${this.#below(step, value)}]`
  }

  #below(step: string | number, value: unknown): string {
    this.#path.push(step)
    const json = this.write(value)
    this.#path.pop()
    return json
  }

  #refuse(reason: string): never {
    const [key, ...steps] = this.#path.slice(0, 20)
    const path = steps.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('')
    throw new UnstorableError(`The session cannot store ${key}${path}, because ${reason}.`)
  }
}
