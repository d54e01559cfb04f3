import { relative } from 'node:path'
import { ts } from 'ts-morph'
import type { Position } from '../diagnostics/diagnostic.js'
import type { ProjectFiles } from '../project/files.js'
import { runtimeFolder } from '../project/installation.js'
import type { Shape } from './facts.js'
import type { History } from './history.js'
import { isGussetFile, isPlatformFile, type SourceHost } from './host.js'
import { cached } from './lazy.js'
import { toPosix } from './settings.js'

/** A module that only the configuration names, and how generated code imports it. */
export interface Entry {
  readonly from: string
  readonly fileName: string
}

let lastNumber = 0

/** One state of the sources, with its type checker. */
export class Compilation {
  readonly checker: ts.TypeChecker
  /** A later one has a higher number. */
  readonly number = ++lastNumber
  readonly #paths = new Map<string, string>()

  constructor(
    readonly files: ProjectFiles,
    readonly host: SourceHost,
    readonly program: ts.Program,
    readonly history: History,
    /** Set if this is the application's compilation with one more module. */
    readonly extension?: { readonly of: Compilation; readonly entry: Entry },
  ) {
    this.checker = program.getTypeChecker()
  }

  /** Itself, or the one that it extends. */
  get main(): Compilation {
    return this.extension?.of ?? this
  }

  extendedWith(entry: Entry): Compilation {
    const rootNames = [...this.program.getRootFileNames(), entry.fileName]
    const program = ts.createProgram({ rootNames, options: this.host.settings.options, host: this.host })
    return new Compilation(this.files, this.host, program, this.history, { of: this, entry })
  }

  /** The compilation that a module's facts come from. */
  keeperOf(fileName: string): Compilation {
    if (this === this.history.first && this === this.history.latest) return this
    return this.main.program.getSourceFile(fileName) ? this.history.keeperOf(fileName) : this
  }

  /** The compilation that a symbol's facts come from, with its own symbol for it. */
  withKeeper(symbol: ts.Symbol): readonly [Compilation, ts.Symbol] {
    const fileName = symbol.declarations?.[0]?.getSourceFile().fileName
    const keeper = fileName ? this.keeperOf(fileName) : this
    const adopted = keeper === this ? symbol : keeper.adopt(symbol)
    return adopted ? [keeper, adopted] : [this, symbol]
  }

  /** Whether it is the application's own file, as opposed to a package's. */
  isOwn(file: ts.SourceFile): boolean {
    const isForeign = this.program.isSourceFileFromExternalLibrary(file) || originOfFile(file) !== 'application'
    return !isForeign && !this.pathOf(file).includes('node_modules/')
  }

  /** From the project's root. Where Gusset and Node's types are installed never shows. */
  pathOf({ fileName }: { readonly fileName: string }): string {
    return cached(this.#paths, fileName, () => {
      if (isGussetFile(fileName)) return `node_modules/gusset/runtime/${toPosix(relative(runtimeFolder, fileName))}`
      if (isPlatformFile(fileName)) return fileName.slice(fileName.lastIndexOf('node_modules/'))
      return toPosix(relative(this.files.absolute('.'), fileName))
    })
  }

  positionOf(node: ts.Node | undefined): Position {
    if (!node) return { file: 'tsconfig.json', line: 1, column: 1 }
    const file = node.getSourceFile()
    return this.positionIn(file, (ts.getNameOfDeclaration(node as ts.Declaration) ?? node).getStart(file))
  }

  positionIn(file: ts.SourceFile, offset: number): Position {
    const { line, character } = file.getLineAndCharacterOfPosition(offset)
    return { file: this.pathOf(file), line: line + 1, column: character + 1 }
  }

  /** What an import or a re-export stands for. */
  target(symbol: ts.Symbol): ts.Symbol {
    const resolved = symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol
    return this.checker.getMergedSymbol(this.checker.getExportSymbolOfSymbol(resolved))
  }

  symbolAt(node: ts.Node): ts.Symbol | undefined {
    const symbol = this.checker.getSymbolAtLocation(node)
    return symbol && this.target(symbol)
  }

  /** This compilation's symbol for one that another has found, if it has the file. */
  adopt(symbol: ts.Symbol): ts.Symbol | undefined {
    const declaration = symbol.declarations?.[0]
    const file = declaration?.getSourceFile()
    if (!declaration || !file || this.program.getSourceFile(file.fileName) !== file) return undefined
    const name = ts.getNameOfDeclaration(declaration)
    return name ? this.symbolAt(name) : symbol
  }
}

/** A value worked out once for each compilation. */
export function perCompilation<T>(create: (compilation: Compilation) => T): (compilation: Compilation) => T {
  const values = new WeakMap<Compilation, T>()
  return (compilation) => {
    const known = values.get(compilation)
    if (known !== undefined || values.has(compilation)) return known as T
    const value = create(compilation)
    values.set(compilation, value)
    return value
  }
}

/** A function whose result is kept for each compilation and key. */
export function memoized<Key, Value>(
  create: (compilation: Compilation, key: Key) => Value,
): (compilation: Compilation, key: Key) => Value {
  const cacheOf = perCompilation(() => new Map<Key, Value>())
  return (compilation, key) => {
    const cache = cacheOf(compilation)
    const known = cache.get(key)
    if (known !== undefined || cache.has(key)) return known as Value
    const value = create(compilation, key)
    cache.set(key, value)
    return value
  }
}

const origins = new WeakMap<ts.SourceFile, Shape['origin']>()

function originOfFile(file: ts.SourceFile): Shape['origin'] {
  let origin = origins.get(file)
  if (origin) return origin
  origin = isPlatformFile(file.fileName) ? 'platform' : 'application'
  if (isGussetFile(file.fileName)) origin = 'gusset'
  origins.set(file, origin)
  return origin
}

export function originOf(declaration: ts.Node | undefined): Shape['origin'] {
  return declaration ? originOfFile(declaration.getSourceFile()) : 'application'
}

export const originOfSymbol = (symbol: ts.Symbol | undefined): Shape['origin'] => originOf(symbol?.declarations?.[0])

/** The name that it was declared with, also if it is a default export. */
export function nameOf(symbol: ts.Symbol): string {
  const declaration = symbol.declarations?.[0]
  const name = declaration && ts.getNameOfDeclaration(declaration)
  if (name && ts.isIdentifier(name)) return name.text
  if (symbol.name !== 'default' || !declaration) return symbol.name
  return declaration.getSourceFile().fileName.replace(/^.*\/|\..*$/g, '')
}
