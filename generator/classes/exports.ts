import { ts } from 'ts-morph'
import { type Code, imported, isIdentifier, local } from '../../templates/code.js'
import { type Compilation, memoized, nameOf, perCompilation } from './compilation.js'
import { toPosix } from './settings.js'

/** Tests are left out, so that a fake in one is never taken for a bean. */
export const isClassSource = (path: string): boolean =>
  /\.[cm]?tsx?$/.test(path) && !/\.(?:test|spec)\.[cm]?tsx?$|(?:^|\/)__(?:tests|mocks)__\//.test(path)

function sourceAt(compilation: Compilation, path: string): ts.SourceFile | undefined {
  return compilation.program.getSourceFile(toPosix(compilation.files.absolute(path)))
}

/** What a module exports, by name, with re-exports followed. */
export function exportsOfFile(compilation: Compilation, file: ts.SourceFile): ReadonlyMap<string, ts.Symbol> {
  const module = compilation.checker.getSymbolAtLocation(file)
  return module ? exportsOfModule(compilation, module) : new Map()
}

export const exportsOfModule = memoized((compilation, module: ts.Symbol): ReadonlyMap<string, ts.Symbol> => {
  const symbols = compilation.checker.getExportsOfModule(module)
  return new Map(symbols.map((symbol) => [symbol.name, compilation.target(symbol)]))
})

export function importsOf(file: ts.SourceFile): ts.StringLiteral[] {
  return file.statements.flatMap((statement) => {
    const isImport = ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)
    const specifier = isImport ? statement.moduleSpecifier : undefined
    return specifier && ts.isStringLiteral(specifier) ? [specifier] : []
  })
}

/** The packages that generated code may import: Gusset, and those that the sources or the configuration name. */
export const packagesOf = perCompilation((compilation): ReadonlyMap<string, ts.Symbol> => {
  const { checker, program, host, extension } = compilation
  const packages = new Map<string, ts.Symbol>()
  const addFile = (from: string, fileName: string | undefined): void => {
    const file = fileName === undefined ? undefined : program.getSourceFile(fileName)
    const module = file && checker.getSymbolAtLocation(file)
    if (module) packages.set(from, module)
  }
  addFile('gusset', host.resolve('gusset', '').resolvedModule?.resolvedFileName)
  const specifiers = program.getSourceFiles().flatMap((file) => (compilation.isOwn(file) ? importsOf(file) : []))
  for (const specifier of specifiers) {
    if (specifier.text.startsWith('.') || packages.has(specifier.text)) continue
    const module = checker.getSymbolAtLocation(specifier)
    const declaration = module?.declarations?.[0]
    if (module && declaration && !compilation.isOwn(declaration.getSourceFile())) packages.set(specifier.text, module)
  }
  if (extension) addFile(extension.entry.from, extension.entry.fileName)
  return packages
})

export interface Home {
  /** A package, `./path`, or nothing for a global. */
  readonly from: string | undefined
  readonly name: string
}

const packageExports = perCompilation((compilation): ReadonlyMap<ts.Symbol, Home> => {
  const homes = new Map<ts.Symbol, Home>()
  for (const [from, module] of packagesOf(compilation)) {
    for (const [name, symbol] of exportsOfModule(compilation, module)) {
      if (!homes.has(symbol)) homes.set(symbol, { from, name })
    }
  }
  return homes
})

/** Where generated code can get a symbol from, if anywhere. */
export const homeOf = memoized((compilation, symbol: ts.Symbol): Home | undefined => {
  const file = symbol.declarations?.[0]?.getSourceFile()
  if (!file) return undefined
  if (compilation.isOwn(file)) {
    for (const [name, exported] of exportsOfFile(compilation, file)) {
      if (exported === symbol) return { from: `./${compilation.pathOf(file)}`, name }
    }
  }
  const global = compilation.checker.resolveName(symbol.name, undefined, ts.SymbolFlags.Type, false)
  if (global && compilation.target(global) === symbol) return { from: undefined, name: symbol.name }
  return packageExports(compilation).get(symbol)
})

export function referenceTo(compilation: Compilation, symbol: ts.Symbol, typeOnly: boolean): Code | undefined {
  const home = homeOf(compilation, symbol)
  if (!home) return undefined
  if (home.from === undefined) return local(home.name)
  return imported(home.from, home.name, { typeOnly, localName: home.name === 'default' ? nameOf(symbol) : home.name })
}

export interface Classpath {
  /** By Java name. One export may have several. */
  readonly symbols: ReadonlyMap<string, ts.Symbol>
  /** The name that each goes by. */
  readonly names: ReadonlyMap<ts.Symbol, string>
  /** From `shop.LoginAction` to the module `shop/LoginAction.ts`. */
  readonly modules: ReadonlyMap<string, ts.SourceFile>
}

/** A folder is a Java package. The export that is named like its file has the first claim to a name in it. */
export const classpathOf = perCompilation((compilation): Classpath => {
  const symbols = new Map<string, ts.Symbol>()
  const names = new Map<ts.Symbol, string>()
  const modules = new Map<string, ts.SourceFile>()
  const claim = (name: string, symbol: ts.Symbol | undefined): void => {
    if (!symbol?.valueDeclaration || symbols.has(name)) return
    symbols.set(name, symbol)
    if (!names.has(symbol)) names.set(symbol, name)
  }
  const sources = [...compilation.files.resources()].flatMap(([resource, path]) => {
    const file = isClassSource(path) ? sourceAt(compilation, path) : undefined
    if (!file) return []
    const start = resource.lastIndexOf('/') + 1
    const stem = resource.slice(start).replace(/(?:\.d)?\.\w+$/, '')
    const prefix = resource.slice(0, start).replaceAll('/', '.')
    if (!modules.has(prefix + stem)) modules.set(prefix + stem, file)
    const exports = exportsOfFile(compilation, file)
    const main = exports.get(stem) ?? (isIdentifier(stem) && stem !== 'index' ? exports.get('default') : undefined)
    const declares = (symbol: ts.Symbol | undefined): boolean => symbol?.valueDeclaration?.getSourceFile() === file
    return [{ prefix, stem, exports, main, declares }]
  })
  for (const { prefix, stem, main, declares } of sources) if (declares(main)) claim(prefix + stem, main)
  for (const { prefix, stem, main } of sources) claim(prefix + stem, main)
  for (const { prefix, stem, exports, declares } of sources) {
    for (const [exported, symbol] of exports) {
      if (!declares(symbol)) continue
      const name = exported === 'default' ? nameOf(symbol) : exported
      claim(prefix + name, symbol)
      claim(`${prefix}${stem}.${name}`, symbol)
    }
  }
  for (const { prefix, exports } of sources) for (const [name, symbol] of exports) claim(prefix + name, symbol)
  return { symbols, names, modules }
})
