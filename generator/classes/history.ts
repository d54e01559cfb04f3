import type { ts } from 'ts-morph'
import type { Compilation, Entry } from './compilation.js'

/** Each one that is still some module's keeper keeps a type checker in memory. */
const mostKeepers = 48

/**
 * Compilations that follow each other as the sources are edited. A module's facts come from its keeper: the first
 * compilation that had it, and all that it imports, as they are now. So facts stay the same objects until an edit
 * concerns them, and no new checker has to look at more than that.
 */
export class History {
  /** A question had no sure answer, because its types were of two compilations. */
  isMixedUp = false
  readonly first: Compilation
  latest: Compilation
  readonly #keepers = new Map<string, Compilation>()
  readonly #extensions = new Map<string, Compilation>()
  readonly #namers = new WeakMap<ts.Node, Compilation>()

  constructor(start: (history: History) => Compilation) {
    this.first = start(this)
    this.latest = this.first
  }

  get isCrowded(): boolean {
    return new Set(this.#keepers.values()).size >= mostKeepers
  }

  keeperOf(fileName: string): Compilation {
    return this.#keepers.get(fileName) ?? this.first
  }

  /** A program cannot grow, so a module that no source imports gets its own, which shares every parsed file. */
  extensionFor(entry: Entry): Compilation {
    const known = this.#extensions.get(entry.from)
    const extension = known?.extension?.entry.fileName === entry.fileName ? known : this.latest.extendedWith(entry)
    this.#extensions.set(entry.from, extension)
    return extension
  }

  /** `changed` holds every module that an edit may concern. */
  advance(next: Compilation, changed: ReadonlySet<string>): void {
    this.latest = next
    for (const fileName of changed) this.#keepers.set(fileName, next)
    for (const [from, { extension }] of this.#extensions) {
      if (extension && changed.has(extension.entry.fileName)) this.#extensions.delete(from)
    }
  }

  /** Notes a type that only its checker can tell from others of that declaration. Two checkers must not both meet one. */
  noteUnaddressed({ main }: Compilation, declaration: ts.Node): void {
    const earlier = this.#namers.get(declaration)
    const isInUse = earlier && earlier.number >= this.keeperOf(declaration.getSourceFile().fileName).number
    if (isInUse && earlier !== main) this.isMixedUp = true
    this.#namers.set(declaration, main)
  }
}
