import { ts } from 'ts-morph'
import { invalidTsconfig, markNotConstant, typescriptSyntax } from '../diagnostics/catalogue/classes.js'
import type { Diagnostic, Position } from '../diagnostics/diagnostic.js'
import { type Compilation, memoized } from './compilation.js'
import { importsOf } from './exports.js'
import { hiddenMembersOf } from './hidden-members.js'
import { marksOf } from './marks.js'

const textOf = ({ messageText }: ts.Diagnostic): string => ts.flattenDiagnosticMessageText(messageText, ' ')

function placeOf(compilation: Compilation, { file, start }: ts.Diagnostic): Position {
  return file ? compilation.positionIn(file, start ?? 0) : compilation.positionOf(undefined)
}

export function settingsProblems(compilation: Compilation): Diagnostic[] {
  return compilation.host.settings.errors.map((error) => invalidTsconfig(placeOf(compilation, error), textOf(error)))
}

/** What is wrong in these modules, and in the application's modules that they import. */
export function sourceProblems(compilation: Compilation, files: Iterable<ts.SourceFile>): Diagnostic[] {
  const keeperOf = (file: ts.SourceFile): Compilation => compilation.keeperOf(file.fileName)
  const reached = new Set(files)
  for (const file of reached) for (const module of ownImportsOf(keeperOf(file), file)) reached.add(module)
  return [...reached].flatMap((file) => problemsIn(keeperOf(file), file))
}

const ownImportsOf = memoized((compilation, file: ts.SourceFile): ts.SourceFile[] =>
  importsOf(file).flatMap((specifier) => {
    const module = compilation.checker.getSymbolAtLocation(specifier)?.valueDeclaration
    return module && ts.isSourceFile(module) && compilation.isOwn(module) ? module : []
  }),
)

const problemsIn = memoized((compilation, file: ts.SourceFile): Diagnostic[] => {
  // The errors after the first mostly follow from it.
  const [error] = compilation.program.getSyntacticDiagnostics(file)
  if (error) return [typescriptSyntax(placeOf(compilation, error), textOf(error))]
  const classes = file.statements.filter(ts.isClassDeclaration)
  const problems = classes.flatMap((one) => hiddenMembersOf(compilation, one))
  for (const declaration of classes.flatMap((one) => [one, ...one.members])) {
    marksOf(compilation, declaration, (node, mark) =>
      problems.push(markNotConstant(compilation.positionOf(node), mark)),
    )
  }
  return problems
})
