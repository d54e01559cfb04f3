import { Project, ts } from 'ts-morph'
import type { ProjectFiles } from '../project/files.js'
import { runtimeFolder, runtimePaths } from '../project/installation.js'
import { cached, lazy } from './lazy.js'
import { type Settings, toPosix } from './settings.js'

/** ts-morph keeps the standard library in memory, under this name. */
const libraryFolder = '/node_modules/typescript/lib'
const library = lazy(() => new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost())
const runtimePrefix = `${toPosix(runtimeFolder)}/`

export const isGussetFile = (fileName: string): boolean => fileName.startsWith(runtimePrefix)

export const isPlatformFile = (fileName: string): boolean =>
  fileName.startsWith(libraryFolder) || /\/node_modules\/(?:@types\/node|undici-types)\//.test(fileName)

/** Files that no edit touches are parsed once for the whole process. */
const permanentFiles = new Map<string, ts.SourceFile | undefined>()

/** The compiler's view of the disk. It hides Gusset's output, so that no build depends on an earlier one. */
export class SourceHost implements ts.CompilerHost {
  readonly jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo
  readonly #root: string
  readonly #hidden: readonly string[]
  readonly #runtime = runtimePaths('types')
  readonly #resolutions: ts.ModuleResolutionCache
  /** Where each import of each module has led. */
  readonly #imports = new Map<string, Map<string, string | undefined>>()

  constructor(
    files: ProjectFiles,
    readonly settings: Settings,
    /** By file name. It outlives the host. */
    private readonly parsed: Map<string, ts.SourceFile | undefined>,
  ) {
    this.#root = toPosix(files.absolute('.'))
    this.#hidden = [files.layout.generated, files.layout.out].map((folder) => `${toPosix(files.absolute(folder))}/`)
    this.#resolutions = ts.createModuleResolutionCache(this.#root, (name) => name, settings.options)
  }

  isHidden(fileName: string): boolean {
    return this.#hidden.some((folder) => fileName.startsWith(folder)) && !isGussetFile(fileName)
  }

  resolve(specifier: string, from: string): ts.ResolvedModuleWithFailedLookupLocations {
    const own = this.#runtime.get(specifier)
    if (!own) return ts.resolveModuleName(specifier, from, this.settings.options, this, this.#resolutions)
    const extension = own.endsWith('.d.ts') ? ts.Extension.Dts : ts.Extension.Ts
    return { resolvedModule: { resolvedFileName: toPosix(own), extension } }
  }

  // The compiler calls some of these without their object.
  getSourceFile = (
    fileName: string,
    options: ts.ScriptTarget | ts.CreateSourceFileOptions,
  ): ts.SourceFile | undefined =>
    cached(isPlatformFile(fileName) || isGussetFile(fileName) ? permanentFiles : this.parsed, fileName, () => {
      const text = this.readFile(fileName)
      return text === undefined ? undefined : ts.createSourceFile(fileName, text, options)
    })

  resolveModuleNameLiterals = (
    literals: readonly ts.StringLiteralLike[],
    from: string,
  ): ts.ResolvedModuleWithFailedLookupLocations[] =>
    // Node's types import its built-in modules hundreds of times, and declare them all.
    literals.map(({ text }) =>
      text.startsWith('node:') || (isPlatformFile(from) && !/^\.|^undici/.test(text))
        ? { resolvedModule: undefined }
        : this.#follow(text, from),
    )

  #follow(specifier: string, from: string): ts.ResolvedModuleWithFailedLookupLocations {
    const resolution = this.resolve(specifier, from)
    cached(this.#imports, from, () => new Map()).set(specifier, resolution.resolvedModule?.resolvedFileName)
    return resolution
  }

  /** After a file was added or removed. Gives the modules with an import that now leads elsewhere. */
  resolveAgain(): string[] {
    this.#resolutions.clear()
    const leadsElsewhere = (from: string, [specifier, target]: [string, string | undefined]): boolean =>
      this.#follow(specifier, from).resolvedModule?.resolvedFileName !== target
    return [...this.#imports]
      .filter(
        ([from, targets]) =>
          !isPlatformFile(from) && [...targets].filter((one) => leadsElsewhere(from, one)).length > 0,
      )
      .map(([from]) => from)
  }

  /** The modules, with all that have ever imported one of them, however indirectly. */
  withImporters(fileNames: Iterable<string>): Set<string> {
    const importers = new Map<string | undefined, string[]>()
    for (const [from, targets] of this.#imports) {
      for (const target of targets.values()) cached(importers, target, () => []).push(from)
    }
    const found = new Set(fileNames)
    for (const fileName of found) for (const importer of importers.get(fileName) ?? []) found.add(importer)
    return found
  }

  resolveTypeReferenceDirectiveReferences = (
    references: readonly (ts.FileReference | string)[],
    from: string,
  ): ts.ResolvedTypeReferenceDirectiveWithFailedLookupLocations[] =>
    references.map((reference) => {
      const name = typeof reference === 'string' ? reference : reference.fileName
      if (name !== 'node') return ts.resolveTypeReferenceDirective(name, from, this.settings.options, this)
      return { resolvedTypeReferenceDirective: { primary: true, resolvedFileName: this.settings.nodeTypes } }
    })

  readFile = (fileName: string): string | undefined =>
    fileName.startsWith(libraryFolder) ? library().readFile(fileName) : ts.sys.readFile(fileName)

  fileExists = (fileName: string): boolean => !this.isHidden(fileName) && ts.sys.fileExists(fileName)
  directoryExists = ts.sys.directoryExists
  getDirectories = ts.sys.getDirectories
  realpath = (path: string): string => ts.sys.realpath?.(path) ?? path
  getModuleResolutionCache = (): ts.ModuleResolutionCache => this.#resolutions
  getCurrentDirectory = (): string => this.#root
  getDefaultLibLocation = (): string => libraryFolder
  getDefaultLibFileName = (): string => `${libraryFolder}/lib.es2023.d.ts`
  getCanonicalFileName = (fileName: string): string => fileName
  useCaseSensitiveFileNames = (): boolean => true
  getNewLine = (): string => '\n'
  writeFile = (): void => undefined
}
