import { posix, relative, resolve, sep } from 'node:path'
import { type Options, UsageError } from '../../project/options.js'
import { dependenciesOf, isLeftover, moduleOf, sourceFoldersOf } from './modules.js'
import { isBelow, liesIn, type SourceTree } from './tree.js'

/** Where the parts of a Java application are. Its paths are those of a `SourceTree`. */
export interface JavaLayout {
  readonly module: string
  /** None if convention alone maps its actions. */
  readonly config: string | undefined
  /** The entry files of the tree's other applications. */
  readonly otherConfigs: readonly string[]
  readonly sources: readonly string[]
  /** The modules of the same tree that it depends on. */
  readonly dependencies: readonly string[]
  /** Its own, then those that Maven lays it over. */
  readonly webRoots: readonly string[]
}

const isEntry = (path: string): boolean => /(?:^|\/)(?:struts|xwork)\.xml$/.test(path)
const depthOf = (path: string): number => path.split('/').length

/** What the options leave open is found from the files. */
export function discoverLayout(tree: SourceTree, options: Pick<Options, 'source' | 'web' | 'config'>): JavaLayout {
  const named =
    options.source === undefined ? undefined : [options.source].flat().map((one) => given(tree, one, 'folder'))
  const web = options.web === undefined ? undefined : given(tree, options.web, 'folder')
  const entries = entriesOf(tree, named, web)
  const config = options.config === undefined ? entries[0] : given(tree, options.config, 'file')
  const anchor = config ?? (web && `${web}/WEB-INF`) ?? conventionDescriptor(tree)
  if (anchor === undefined) {
    throw new UsageError(
      `There is no struts.xml or xwork.xml in ${named?.join(', ') ?? tree.root}. Name the entry file with --config.`,
    )
  }

  const module = moduleOf(tree, anchor)
  const found = named ?? sourceFoldersOf(tree, module)
  const isOnClasspath =
    config === undefined ||
    found.some((folder) => isBelow(folder, config) && (named || !isEntry(config) || folder === posix.dirname(config)))
  const sources = [...new Set(isOnClasspath ? found : [posix.dirname(config), ...found])]
  const dependencies = dependenciesOf(tree, module)
  const overlays = dependencies.map((one) => `${one}/src/main/webapp`).filter((one) => tree.below(one).length > 0)
  return {
    module,
    config,
    otherConfigs: options.config
      ? []
      : entries.filter((one) => ![module, ...dependencies].includes(moduleOf(tree, one))),
    sources,
    dependencies,
    webRoots: [web ?? webRootOf(tree, module) ?? [], overlays].flat(),
  }
}

/** A path from the command line, as the tree has it. */
function given(tree: SourceTree, path: string, kind: 'file' | 'folder'): string {
  const absolute = resolve(tree.root, path)
  if (!liesIn(tree.root, absolute))
    throw new UsageError(`${path} is outside ${tree.root}. Migrate a folder that holds both.`)
  const inTree = relative(tree.root, absolute).split(sep).join('/') || '.'
  if (kind === 'file' ? tree.has(inTree) : !tree.has(inTree) && tree.below(inTree).length > 0) return inTree
  throw new UsageError(`There is no ${kind} ${path} in ${tree.root}${kind === 'folder' ? ', or it is empty' : ''}.`)
}

/** The likeliest first: in a module with a web root, near the top, and long. */
function entriesOf(tree: SourceTree, sources: readonly string[] | undefined, web: string | undefined): string[] {
  const all = tree.files.filter(isEntry)
  if (sources) return sources.flatMap((folder) => all.filter((path) => posix.dirname(path) === folder))
  const current = all.filter((path) => !isLeftover(path))
  // Some applications keep their only copy in WEB-INF/classes.
  const entries = current.length > 0 ? current : all.filter((path) => !isLeftover(path.replace('WEB-INF/classes/', '')))
  const fits = (path: string): number => {
    const found = webRootOf(tree, moduleOf(tree, path))
    return Number(found !== undefined && (web === undefined || web === found))
  }
  return entries
    .map((path) => ({ path, fit: fits(path), size: tree.bytes(path).length }))
    .sort((a, b) => b.fit - a.fit || depthOf(a.path) - depthOf(b.path) || b.size - a.size)
    .map(({ path }) => path)
}

function conventionDescriptor(tree: SourceTree): string | undefined {
  const isStruts = (path: string): boolean => /org\.apache\.struts2|com\.opensymphony\.webwork/.test(tree.glance(path))
  return tree.files.find((path) => path.endsWith('WEB-INF/web.xml') && !isLeftover(path) && isStruts(path))
}

function webRootOf(tree: SourceTree, module: string): string | undefined {
  const files = tree.below(module).filter((path) => !isLeftover(path))
  const above = (pattern: RegExp): string[] =>
    files
      .flatMap((path) => (pattern.test(path) ? posix.normalize(path.replace(pattern, '') || '.') : []))
      .sort((a, b) => depthOf(a) - depthOf(b))
  const usual = ['src/main/webapp', 'WebContent', 'WebRoot', 'web', 'webapp', 'war']
    .map((name) => posix.join(module, name))
    .filter((folder) => files.some((path) => isBelow(folder, path)))
  const described = above(/(?:^|\/)WEB-INF\/web\.xml$/)
  return (
    usual.find((folder) => described.includes(folder)) ?? described[0] ?? usual[0] ?? above(/(?:^|\/)WEB-INF\/.*/)[0]
  )
}
