import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { ts } from 'ts-morph'
import type { ProjectFiles } from '../project/files.js'

/** How the application's TypeScript is read. */
export interface Settings {
  readonly options: ts.CompilerOptions
  /** The `.d.ts` files that tsconfig.json includes. Nothing imports them, yet they may add to `SessionData`. */
  readonly ambientFiles: readonly string[]
  /** The entry of Node's types: the application's own, else Gusset's. */
  readonly nodeTypes: string
  /** The files that these were read from. */
  readonly sources: readonly string[]
  readonly errors: readonly ts.Diagnostic[]
}

/** Imports are resolved as the bundler will resolve them, and `null` never vanishes from a type. */
const fixedOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  strictNullChecks: true,
  allowJs: true,
  noEmit: true,
  libReplacement: false,
  // Without it, the order of a union depends on which types were asked for first.
  stableTypeOrdering: true,
}

/** Unknown options and values, and an `include` that matches nothing: the user's own compiler may be newer. */
const harmlessErrors = new Set([5023, 5025, 6046, 18002, 18003])

/** The source roots say which modules there are, so tsconfig.json is only asked for declaration files. */
const ambientOnly: ts.ParseConfigHost = {
  ...ts.sys,
  readDirectory: (root, _extensions, excludes, includes) => ts.sys.readDirectory(root, ['.d.ts'], excludes, includes),
}

export const toPosix = (path: string): string => path.replaceAll('\\', '/')

export function readSettings(files: ProjectFiles): Settings {
  const path = toPosix(files.absolute('tsconfig.json'))
  const source = ts.sys.fileExists(path) ? ts.readJsonConfigFile(path, ts.sys.readFile) : undefined
  const parsed = source && ts.parseJsonSourceFileConfigFileContent(source, ambientOnly, dirname(path))
  const options = parsed?.options ?? {}
  return {
    options: {
      strict: true,
      lib: ['lib.es2023.d.ts'],
      ...options,
      ...fixedOptions,
      customConditions: ['node', ...(options.customConditions ?? [])],
    },
    ambientFiles: parsed?.fileNames ?? [],
    nodeTypes: findNodeTypes(path),
    sources: [path, ...(source?.extendedSourceFiles ?? [])],
    errors: parsed ? ts.getConfigFileParsingDiagnostics(parsed).filter(({ code }) => !harmlessErrors.has(code)) : [],
  }
}

function findNodeTypes(from: string): string {
  const entry = (base: string): string =>
    `${toPosix(dirname(createRequire(base).resolve('@types/node/package.json')))}/index.d.ts`
  try {
    return entry(from)
  } catch {
    return entry(import.meta.url)
  }
}

/** For two readings of one tsconfig.json, between which files were added or removed. */
export function haveSameFiles(one: Settings, other: Settings): boolean {
  const filesOf = ({ ambientFiles, nodeTypes, sources, errors }: Settings): unknown => [
    ambientFiles,
    nodeTypes,
    sources,
    errors.length,
  ]
  return isDeepStrictEqual(filesOf(one), filesOf(other))
}
