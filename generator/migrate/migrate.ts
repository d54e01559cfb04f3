import { existsSync, mkdirSync, readdirSync, realpathSync, statSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { type Compilation, Compiler } from '../compiler.js'
import { linkNotFollowed, otherApplication } from '../diagnostics/catalogue/migrate.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { type Options, resolveOptions, UsageError } from '../project/options.js'
import { JavaSources } from './java/sources.js'
import { planCopies } from './layout/copies.js'
import { discoverLayout, type JavaLayout } from './layout/discover.js'
import { javaTextsOf, usesConvention } from './layout/java-texts.js'
import { isBelow, liesIn, SourceTree } from './layout/tree.js'
import { scaffold, springContext } from './scaffold.js'
import { translate } from './translate.js'

export interface Migration {
  readonly layout: JavaLayout
  readonly copied: number
  readonly modules: number
  /** About the Java application, so their files are its files. */
  readonly diagnostics: readonly Diagnostic[]
  /** The new project, as `gusset check` sees it. */
  readonly compiler: Compiler
  readonly compilation: Compilation
}

/** Writes a Gusset project to `out` from the Java application in `app`, to which the options' paths are relative. */
export async function migrate(
  app: string,
  out: string,
  options: Options,
  onPhase: (phase: string) => void,
): Promise<Migration> {
  if (!statSync(app, { throwIfNoEntry: false })?.isDirectory()) throw new UsageError(`There is no folder ${app}.`)
  const root = checkTarget(realpathSync(app), out)
  const tree = new SourceTree(realpathSync(app))
  const layout = discoverLayout(tree, options)
  const diagnostics = layoutNotes(tree, layout)
  const write = (path: string, content: string | Buffer): void => {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), content)
  }

  onPhase('Copying')
  const copies = planCopies(tree, layout)
  const hasConvention = layout.config === undefined || usesConvention(tree, layout)
  mkdirSync(join(root, 'src'), { recursive: true })
  for (const [path, original] of copies.files) write(path, tree.bytes(original))
  for (const [path, text] of [...scaffold(root, copies, hasConvention), ...springContext(tree, copies)])
    write(path, text)

  onPhase('Reading the Java')
  const open = (): Compiler => new Compiler(resolveOptions({ dir: root }).layout)
  const reader = open()
  const { config } = await reader.compile({ configOnly: true })
  const sources = new JavaSources(javaTextsOf(tree, layout), (diagnostic) => diagnostics.push(diagnostic))
  const modules = config ? await translate(sources, reader.files, config, hasConvention) : new Map<string, string>()
  for (const [path, text] of modules) write(path, text)

  const compiler = open()
  const compilation = await compiler.compile({ onPhase })
  return { layout, copied: copies.files.size, modules: modules.size, diagnostics, compiler, compilation }
}

/** The real path of the folder to write, which must be new or empty, and outside the application. */
function checkTarget(app: string, out: string): string {
  const real = (path: string): string =>
    existsSync(path) ? realpathSync(path) : join(real(dirname(path)), basename(path))
  const root = real(resolve(out))
  if (liesIn(app, root))
    throw new UsageError(`${out} is inside the Java application, which is never written to. Choose another folder.`)
  const found = statSync(root, { throwIfNoEntry: false })
  if (found && !found.isDirectory()) throw new UsageError(`${out} is a file.`)
  if (found && readdirSync(root).some((name) => name !== '.git'))
    throw new UsageError(`${out} is not empty, so nothing was written. Choose another folder.`)
  return root
}

function layoutNotes(tree: SourceTree, { config, otherConfigs, sources, webRoots }: JavaLayout): Diagnostic[] {
  const at = (file: string): Pick<Diagnostic, 'file' | 'line' | 'column'> => ({ file, line: 1, column: 1 })
  const links = tree.strayLinks.filter((link) => [...sources, ...webRoots].some((root) => isBelow(root, link)))
  return [
    ...links.map((link) => linkNotFollowed(at(link))),
    ...(config && otherConfigs.length > 0 ? [otherApplication(at(config), otherConfigs)] : []),
  ]
}
