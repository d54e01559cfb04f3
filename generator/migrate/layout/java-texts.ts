import { posix } from 'node:path'
import { decodeJava } from '../java/encoding.js'
import type { JavaText } from '../java/sources.js'
import type { JavaLayout } from './discover.js'
import { declaredEncoding, isLeftover } from './modules.js'
import { isBelow, type SourceTree } from './tree.js'

/** The Java on the application's classpath: its source folders first, then the rest of its module and of those it needs. */
export function javaTextsOf(tree: SourceTree, { sources, module, dependencies }: JavaLayout): JavaText[] {
  const java = tree.files.filter((path) => path.endsWith('.java'))
  const current = java.filter((path) => !isLeftover(path))
  const paths = new Set([
    ...sources.flatMap((root) =>
      java.filter((path) => isBelow(root, path) && !isLeftover(`src/${posix.relative(root, path)}`)),
    ),
    ...[module, ...dependencies].flatMap((folder) => current.filter((path) => isBelow(folder, path))),
  ])
  const encoding = declaredEncoding(tree, module)
  return [...paths].map((path) => ({ path, text: decodeJava(tree.bytes(path), encoding) }))
}

/** Whether Struts' convention plugin is among the application's libraries, which is all that switches it on in Java. */
export function usesConvention(tree: SourceTree, { module, dependencies }: JavaLayout): boolean {
  const plugin = 'struts2-convention-plugin'
  const buildFiles = [module, ...dependencies].flatMap((folder) =>
    ['pom.xml', 'build.gradle'].map((name) => posix.join(folder, name)),
  )
  const declares = (path: string): boolean =>
    tree
      .glance(path)
      .replace(/<!--[\s\S]*?-->|<(dependencyManagement|exclusions)>[\s\S]*?<\/\1>/g, '')
      .includes(plugin)
  return buildFiles.some(declares) || tree.below(module).some((path) => path.includes(`WEB-INF/lib/${plugin}`))
}
