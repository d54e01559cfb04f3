import { ts } from 'ts-morph'
import { sameItems } from '../memory/alike.js'
import type { Compilation } from './compilation.js'
import { classpathOf, packagesOf } from './exports.js'

/** The modules that are not what they were, or whose exports go by other names, apart from what they import. */
export function modulesThatDiffer(before: Compilation, after: Compilation): string[] {
  const [oldNames, names] = [classpathOf(before).names, classpathOf(after).names]
  const missingIn = (one: Compilation, other: Compilation): ts.SourceFile[] =>
    other.program.getSourceFiles().filter((file) => one.program.getSourceFile(file.fileName) !== file)
  const renamed = [...names.keys(), ...oldNames.keys()].filter((symbol) => names.get(symbol) !== oldNames.get(symbol))
  const files = renamed.flatMap(({ valueDeclaration }) => valueDeclaration?.getSourceFile() ?? [])
  return [...missingIn(before, after), ...missingIn(after, before), ...files].map(({ fileName }) => fileName)
}

/** Whether changes to these modules can concern one that imports none of them. */
export function concernsAll(before: Compilation, after: Compilation, changed: ReadonlySet<string>): boolean {
  if (!sameItems([...packagesOf(before).keys()], [...packagesOf(after).keys()])) return true
  const files = [...changed].flatMap((name) =>
    [before, after].flatMap(({ program }) => program.getSourceFile(name) ?? []),
  )
  return files.some(declaresGlobally)
}

function declaresGlobally(file: ts.SourceFile): boolean {
  if (file.isDeclarationFile && !ts.isExternalModule(file)) return true
  return file.statements.some(
    (statement) =>
      ts.isNamespaceExportDeclaration(statement) ||
      (ts.isModuleDeclaration(statement) &&
        (ts.isStringLiteral(statement.name) || statement.flags & ts.NodeFlags.GlobalAugmentation)),
  )
}
