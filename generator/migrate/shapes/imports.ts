import { posix } from 'node:path'
import { quote } from '../../../templates/code.js'
import type { JavaClass, JavaFile } from '../java/model.js'
import { freeName } from './text.js'
import type { ShapeType } from './types.js'

const globals = ['Date', 'Error', 'Map', 'Promise', 'Set', 'Uint8Array']

/** The path of a file's module in the source root, without an extension. */
export const modulePath = ({ name }: JavaFile): string => name.replaceAll('.', '/')

/** A nested class is exported by its own name, unless an earlier class of its file has that. */
export function exportName(owner: JavaClass): string {
  const isFirst = owner.file.classes.find(({ name }) => name === owner.name) === owner
  return isFirst ? owner.name : `${owner.outer?.name}${owner.name}`
}

interface Imported {
  readonly local: string
  isValue: boolean
}

/** The names in one module. It imports what it is asked to spell. */
export class Imports {
  readonly #bySource = new Map<string, Map<string, Imported>>()
  readonly #own: ReadonlySet<string>
  readonly #taken: Set<string>

  constructor(private readonly file: JavaFile) {
    this.#own = new Set(file.classes.map(exportName))
    this.#taken = new Set([...globals, ...this.#own])
  }

  type(type: ShapeType): string {
    const given = type.arguments.map((one) => this.type(one))
    const list = given.length > 0 ? `<${given.join(', ')}>` : ''
    const spelling = type.name === '[]' ? `${given[0]}[]` : this.#name(type, false) + list
    return type.isNullable ? `${spelling} | null` : spelling
  }

  /** A class, an enum or a decorator, for use at run time. */
  value(type: Pick<ShapeType, 'name' | 'from'>): string {
    return this.#name(type, true)
  }

  gusset(name: string): string {
    return this.value({ name, from: 'gusset' })
  }

  /** Packages first, then the application's own modules. */
  lines(): string[] {
    const rank = (source: string): string =>
      `${source.startsWith('node:') ? 0 : source.startsWith('.') ? 2 : 1}${source}`
    return [...this.#bySource]
      .sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1))
      .map(([source, names]) => {
        const hasValues = [...names.values()].some(({ isValue }) => isValue)
        const items = [...names]
          .sort(([a], [b]) => (a < b ? -1 : 1))
          .map(
            ([name, { local, isValue }]) =>
              `${hasValues && !isValue ? 'type ' : ''}${name}${local === name ? '' : ` as ${local}`}`,
          )
        return `import ${hasValues ? '' : 'type '}{ ${items.join(', ')} } from ${quote(source)}`
      })
  }

  #name({ name, from }: Pick<ShapeType, 'name' | 'from'>, isValue: boolean): string {
    if (from === undefined) return globals.includes(name) && this.#own.has(name) ? `globalThis.${name}` : name
    if (typeof from === 'string') return this.#import(from, name, isValue)
    if (from.file === this.file) return exportName(from)
    const path = posix.relative(posix.dirname(`/${modulePath(this.file)}`), `/${modulePath(from.file)}.js`)
    return this.#import(path.startsWith('../') ? path : `./${path}`, exportName(from), isValue)
  }

  #import(source: string, name: string, isValue: boolean): string {
    const names = this.#bySource.get(source) ?? new Map<string, Imported>()
    const entry = names.get(name) ?? { local: freeName(name, (one) => this.#taken.has(one)), isValue }
    entry.isValue ||= isValue
    this.#bySource.set(source, names.set(name, entry))
    this.#taken.add(entry.local)
    return entry.local
  }
}
