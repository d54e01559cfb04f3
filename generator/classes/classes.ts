import { posix } from 'node:path'
import { ts } from 'ts-morph'
import { code, imported } from '../../templates/code.js'
import type { Diagnostic, Located } from '../diagnostics/diagnostic.js'
import { classOf, exportOf } from './class-facts.js'
import { type Compilation, memoized, nameOf, perCompilation } from './compilation.js'
import { classpathOf, exportsOfFile, exportsOfModule, packagesOf, referenceTo } from './exports.js'
import type { Classes, ClassFacts, ExportFacts, Shape, TypeFact, UnportedMember } from './facts.js'
import { supertypesOf } from './heritage.js'
import { builtInClass } from './java-names.js'
import { cached } from './lazy.js'
import { marksOf } from './marks.js'
import { ownTextsOf, packageTextsOf } from './mentions.js'
import { settingsProblems, sourceProblems } from './problems.js'
import { declarationOf, isAssignable, isSubtype } from './relations.js'
import { toPosix } from './settings.js'
import { shapeOf } from './shapes.js'
import { unportedBehind, unportedList } from './unported.js'

interface Found {
  readonly compilation: Compilation
  readonly exports: ReadonlyMap<string, ts.Symbol>
}

/** The classes of the source roots, by qualified name, sorted. */
const listedClasses = perCompilation((compilation): ReadonlyMap<string, ts.Symbol> => {
  const classes = [...classpathOf(compilation).names].filter(([symbol]) => symbol.flags & ts.SymbolFlags.Class)
  return new Map(classes.map(([symbol, name]) => [name, symbol] as const).sort(([a], [b]) => (a < b ? -1 : 1)))
})

const classNames = perCompilation((compilation) => [...listedClasses(compilation).keys()])

const subclassIndex = perCompilation((compilation): ReadonlyMap<unknown, readonly ts.Symbol[]> => {
  const index = new Map<unknown, ts.Symbol[]>()
  for (const symbol of listedClasses(compilation).values()) {
    for (const supertype of supertypesOf(...compilation.withKeeper(symbol))) {
      cached(index, supertype.declarations?.[0], () => []).push(symbol)
    }
  }
  return index
})

const exportedValue = memoized((compilation, symbol: ts.Symbol): ExportFacts | undefined => {
  const reference = symbol.valueDeclaration && referenceTo(compilation, symbol, false)
  return reference && exportOf(compilation, symbol, reference)
})

/** By the module's path in the project. */
const exportedValues = memoized((compilation, path: string): ReadonlyMap<string, ExportFacts> => {
  const file = compilation.program.getSourceFile(toPosix(compilation.files.absolute(path)))
  const values = [...(file ? exportsOfFile(compilation, file) : [])].filter(([, symbol]) => symbol.valueDeclaration)
  return new Map(
    values.map(([name, symbol]) => {
      const reference = imported(`./${path}`, name, { localName: name === 'default' ? nameOf(symbol) : name })
      return [name, exportOf(compilation, symbol, reference)]
    }),
  )
})

const sessionData = perCompilation((compilation): Shape => {
  const { checker } = compilation
  const gusset = packagesOf(compilation).get('gusset')
  const symbol = gusset && exportsOfModule(compilation, gusset).get('SessionData')
  const type = symbol ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getNonPrimitiveType()
  return shapeOf(compilation, type, { spelling: () => code`object` })
})

/** One link's questions to a compilation, which may outlive it. */
export class ApplicationClasses implements Classes {
  readonly isAssignable = isAssignable
  readonly isSubtype = isSubtype
  readonly #main: Compilation
  /** The modules that the link has asked for. */
  readonly #reached = new Map<Compilation, Set<ts.SourceFile>>()
  readonly #mentions = new Map<string, boolean>()

  constructor(
    compilation: Compilation,
    /** The present text of the modules that the compilation has an earlier version of. */
    private readonly revised: ReadonlyMap<string, string>,
  ) {
    this.#main = compilation
  }

  find(name: Located): ClassFacts | undefined {
    const [compilation, symbol] = this.#lookUp(name)
    return symbol && classOf(compilation, symbol)
  }

  names(): readonly string[] {
    return classNames(this.#main)
  }

  findExport(name: Located): ExportFacts | undefined {
    const [compilation, symbol] = this.#lookUp(name)
    return symbol && exportedValue(...compilation.withKeeper(symbol))
  }

  exportsOf(path: string): ReadonlyMap<string, ExportFacts> {
    const fileName = toPosix(this.#main.files.absolute(path))
    const { compilation = this.#main } = this.#moduleAt(fileName) ?? {}
    return exportedValues(compilation.extension ? compilation : compilation.keeperOf(fileName), path)
  }

  subtypesOf(type: TypeFact): readonly ClassFacts[] {
    const declaration = declarationOf(type)
    const symbols = (declaration && subclassIndex(this.#main).get(declaration)) ?? []
    return symbols.flatMap((symbol) => classOf(this.#main, symbol) ?? []).filter((one) => isSubtype(one.type, type))
  }

  markedWith(marks: readonly string[]): readonly ClassFacts[] {
    const isMarked = ({ valueDeclaration }: ts.Symbol): boolean =>
      valueDeclaration !== undefined && marksOf(this.#main, valueDeclaration).some(({ name }) => marks.includes(name))
    return [...listedClasses(this.#main).values()].filter(isMarked).flatMap((one) => classOf(this.#main, one) ?? [])
  }

  sessionData(): Shape {
    return sessionData(this.#main.history.first)
  }

  mentions(pattern: RegExp): boolean {
    const mentionedIn = (compilation: Compilation): boolean =>
      cached(this.#mentions, `${compilation.number} ${pattern}`, () => {
        const own = [...ownTextsOf(compilation)].map(([fileName, text]) => this.revised.get(fileName) ?? text)
        return [...own, ...packageTextsOf(compilation.history.first)].some((text) => text.search(pattern) >= 0)
      })
    return [this.#main, ...this.#reached.keys()].some(mentionedIn)
  }

  unported(): readonly UnportedMember[] {
    return unportedList(this.#main)
  }

  unportedBehind({ qualifiedName }: ClassFacts, member: string): readonly UnportedMember[] {
    return unportedBehind(this.#main, `${qualifiedName} ${member}`)
  }

  problems(): readonly Diagnostic[] {
    const inSources = [...this.#reached].flatMap(([compilation, files]) => sourceProblems(compilation, files))
    return [...settingsProblems(this.#main), ...inSources]
  }

  #lookUp({ text, position }: Located): [Compilation, ts.Symbol | undefined] {
    const hash = text.lastIndexOf('#')
    if (hash > 0 || text.startsWith('.')) {
      const module = this.#module(hash > 0 ? text.slice(0, hash) : text, position.file)
      return [module?.compilation ?? this.#main, module?.exports.get(hash > 0 ? text.slice(hash + 1) : 'default')]
    }
    const { symbols, modules } = classpathOf(this.#main)
    // Java writes a nested class as `Outer$Inner`.
    const symbol = symbols.get(text) ?? symbols.get(text.replaceAll('$', '.'))
    this.#reach(this.#main, modules.get(text))
    this.#reach(this.#main, symbol?.valueDeclaration?.getSourceFile())
    return [this.#main, symbol ?? builtInClass(this.#main, text)]
  }

  /** A relative path is tried from the file that has it, from each source root, and from the project's root. */
  #module(specifier: string, from: string): Found | undefined {
    const { files, host } = this.#main
    const isRelative = specifier.startsWith('.')
    const known = isRelative ? undefined : packagesOf(this.#main).get(specifier)
    if (known) return { compilation: this.#main, exports: exportsOfModule(this.#main, known) }
    for (const folder of [posix.dirname(from), ...files.layout.sourceRoots, '.']) {
      const { resolvedModule } = host.resolve(specifier, toPosix(files.absolute(`${folder}/struts.ts`)))
      const packageName = resolvedModule?.isExternalLibraryImport && !isRelative ? specifier : undefined
      if (resolvedModule) return this.#moduleAt(resolvedModule.resolvedFileName, packageName)
    }
    return undefined
  }

  #moduleAt(fileName: string, packageName?: string): Found | undefined {
    const main = this.#main
    const loaded = main.program.getSourceFile(fileName)
    if (!loaded && !main.host.fileExists(fileName)) return undefined
    const from = packageName ?? `./${main.pathOf({ fileName })}`
    const compilation = loaded && main.isOwn(loaded) ? main : main.history.extensionFor({ from, fileName })
    const file = compilation.program.getSourceFile(fileName)
    this.#reach(compilation, file)
    return file && { compilation, exports: exportsOfFile(compilation, file) }
  }

  #reach(compilation: Compilation, file: ts.SourceFile | undefined): void {
    if (file && compilation.isOwn(file)) cached(this.#reached, compilation, () => new Set()).add(file)
  }
}
