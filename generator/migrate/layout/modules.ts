import { posix } from 'node:path'
import type { SourceTree } from './tree.js'

const outputFolders = new Set(['target', 'build', 'bin', 'out', 'dist', 'classes', 'work'])

/** Whether a build made the file, or it is a test's. Below `src`, a folder named `build` is a package. */
export function isLeftover(path: string): boolean {
  const folders = path.split('/').slice(0, -1)
  const start = folders.findIndex((name) => name === 'src' || name === 'java')
  const outside = start < 0 ? folders : folders.slice(0, start + 1)
  return (
    outside.some((name) => outputFolders.has(name) || /^tests?$/.test(name)) ||
    /(?:^|\/)(?:src\/(?:test|it|site)|WEB-INF\/classes)\//.test(path)
  )
}

/** The folder of the project that a file belongs to: the one above its `src` or `WEB-INF`, or that has a build file. */
export function moduleOf(tree: SourceTree, path: string): string {
  for (let folder = posix.dirname(path); folder !== '.'; folder = posix.dirname(folder)) {
    if (posix.basename(folder) === 'WEB-INF' || /(?:^|\/)src\//.test(`${folder}/`)) continue
    const isProject = ['pom.xml', 'build.gradle', 'build.xml', '.project'].some((name) =>
      tree.glance(`${folder}/${name}`),
    )
    if (isProject || tree.below(`${folder}/src`).length > 0) return folder
  }
  return '.'
}

/** The other Maven modules of the tree that one depends on, directly or not, nearest first. */
export function dependenciesOf(tree: SourceTree, module: string): string[] {
  const pomOf = (folder: string): string => tree.glance(posix.join(folder, 'pom.xml')).replace(/<!--[\s\S]*?-->/g, '')
  const idIn = (xml: string): string | undefined => /<artifactId>\s*([^<\s]+)/.exec(xml)?.[1]
  const folders = new Map(
    tree.files
      .filter((path) => posix.basename(path) === 'pom.xml' && !isLeftover(path))
      .map((path) => posix.dirname(path))
      .map((folder) => [idIn(pomOf(folder).replace(/<parent>[\s\S]*?<\/parent>/, '')), folder]),
  )
  // A module also has the dependencies of its parents, which are in the folders above it.
  const inherited = (folder: string): string => pomOf(folder) + (folder === '.' ? '' : inherited(posix.dirname(folder)))
  const found = new Set([module])
  for (const folder of found) {
    const pom = inherited(folder).replace(/<(dependencyManagement|build|reporting)>[\s\S]*?<\/\1>/g, '')
    for (const [dependency] of pom.matchAll(/<dependency>[\s\S]*?<\/dependency>/g)) {
      if (/<scope>\s*test/.test(dependency)) continue
      // An id such as `shop-${dao}` leaves the choice to a property.
      const id = idIn(dependency)?.replace(/\$\{([\w.-]+)\}/g, (_, name) => propertyOf(tree, folder, name))
      const other = folders.get(id)
      // Struts' own examples lie in one tree with Struts, for which Gusset stands.
      if (other !== undefined && !/^struts2-(?:core|.*-plugin)$/.test(id ?? '')) found.add(other)
    }
  }
  return [...found].slice(1)
}

function propertyOf(tree: SourceTree, folder: string, name: string): string {
  const value = tree.glance(posix.join(folder, 'pom.xml')).split(`<${name}>`)[1]?.split('<')[0]
  return value ?? (folder === '.' ? '' : propertyOf(tree, posix.dirname(folder), name))
}

/** The source folders that a module's Eclipse project lists, and those of the usual layouts. */
export function sourceFoldersOf(tree: SourceTree, module: string): string[] {
  const listed = [
    ...tree.glance(posix.join(module, '.classpath')).matchAll(/<classpathentry\b[^>]*\bkind="src"[^>]*>/g),
  ].flatMap(([entry]) => /\bpath="([^/"][^"]*)"/.exec(entry)?.[1] ?? [])
  const usual = ['src/main/resources', 'src/main/java', 'src/java', 'src/conf', 'WEB-INF/src']
  const present = (names: readonly string[]): string[] =>
    names
      .map((name) => posix.join(module, name))
      .filter((folder) => !isLeftover(`${folder}/`) && tree.below(folder).length > 0)
  const found = present(usual)
  return [...found, ...present([...listed, ...(found.length > 0 ? [] : ['src', 'resources', 'config', 'conf'])])]
}

/** The encoding that a module's Maven, Eclipse or NetBeans files give for its Java. */
export function declaredEncoding(tree: SourceTree, module: string): string | undefined {
  const files = ['pom.xml', '.settings/org.eclipse.core.resources.prefs', 'nbproject/project.properties']
  const text = files.map((name) => tree.glance(posix.join(module, name))).join('\n')
  return /(?:sourceEncoding>|<encoding>|encoding\/<project>=|source\.encoding=)\s*([\w-]+)/.exec(text)?.[1]
}
