import { posix } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { ts } from 'ts-morph'
import { code, imported } from '../../templates/code.js'
import type { Diagnostic, Located } from '../diagnostics/diagnostic.js'
import { classOf, exportOf } from './class-facts.js'
import { type Compilation, nameOf, perCompilation } from './compilation.js'
import { classpathOf, exportsOfFile, exportsOfModule, packagesOf, referenceTo } from './exports.js'
import type { Classes, ClassFacts, ExportFacts, Shape, TypeFact, UnportedMember } from './facts.js'
import { supertypesOf } from './heritage.js'
import { builtInClass } from './java-names.js'
import { cached } from './lazy.js'
import { marksOf } from './marks.js'
import { textsOf } from './mentions.js'
import { outlineOf } from './outline.js'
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
    for (const supertype of supertypesOf(compilation, symbol)) {
      cached(index, supertype.declarations?.[0], () => []).push(symbol)
    }
  }
  return index
})

const mentionedIn = (compilations: readonly Compilation[], pattern: RegExp): boolean =>
  compilations.some((one) => textsOf(one).some((text) => text.search(pattern) >= 0))

/** What an edit has changed: nothing that a build reads, only the lines that things are on, or more. */
export type EditEffect = 'none' | 'positions' | 'facts'

/** One build's questions to a compilation, which may outlive it. */
export class ApplicationClasses implements Classes {
  readonly isAssignable = isAssignable
  readonly isSubtype = isSubtype
  readonly #main: Compilation
  /** The modules that the build has asked for. */
  readonly #reached = new Map<Compilation, Set<ts.SourceFile>>()
  readonly #patterns = new Map<string, RegExp>()

  constructor(compilation: Compilation) {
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
    const reference = symbol?.valueDeclaration && referenceTo(compilation, symbol, false)
    return reference && exportOf(compilation, symbol, reference)
  }

  exportsOf(path: string): ReadonlyMap<string, ExportFacts> {
    const module = this.#moduleAt(toPosix(this.#main.files.absolute(path)))
    const values = [...(module?.exports ?? [])].filter(([, symbol]) => symbol.valueDeclaration)
    return new Map(
      values.map(([name, symbol]) => {
        const reference = imported(`./${path}`, name, { localName: name === 'default' ? nameOf(symbol) : name })
        return [name, exportOf(module?.compilation ?? this.#main, symbol, reference)]
      }),
    )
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
    const { checker } = this.#main
    const gusset = packagesOf(this.#main).get('gusset')
    const symbol = gusset && exportsOfModule(this.#main, gusset).get('SessionData')
    const type = symbol ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getNonPrimitiveType()
    return shapeOf(this.#main, type, { spelling: () => code`object` })
  }

  mentions(pattern: RegExp): boolean {
    this.#patterns.set(String(pattern), pattern)
    return mentionedIn([this.#main, ...[...this.#reached.keys()].filter((one) => one !== this.#main)], pattern)
  }

  /** What edits to these modules, which a later compilation has read, have done to the answers given so far. */
  effectOfEdits(later: Compilation, paths: readonly string[]): EditEffect {
    let effect: EditEffect = 'none'
    for (const path of paths) {
      const fileName = toPosix(later.files.absolute(path))
      const [before, after] = [outlineOf(this.#main, fileName), outlineOf(later, fileName)]
      if (!before || !after || !isDeepStrictEqual(before.content, after.content)) return 'facts'
      if (!isDeepStrictEqual(before.positions, after.positions)) effect = 'positions'
    }
    const isAsBefore = (pattern: RegExp): boolean =>
      mentionedIn([later], pattern) === mentionedIn([this.#main], pattern)
    return [...this.#patterns.values()].every(isAsBefore) ? effect : 'facts'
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
    const compilation = loaded && main.isOwn(loaded) ? main : main.extendedWith({ from, fileName })
    const file = compilation.program.getSourceFile(fileName)
    this.#reach(compilation, file)
    return file && { compilation, exports: exportsOfFile(compilation, file) }
  }

  #reach(compilation: Compilation, file: ts.SourceFile | undefined): void {
    if (file && compilation.isOwn(file)) cached(this.#reached, compilation, () => new Set()).add(file)
  }
}
