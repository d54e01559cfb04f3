import { realpathSync, statSync } from 'node:fs'
import { dirname, join, posix, relative, sep } from 'node:path'
import { unreadablePackageJson } from '../../diagnostics/catalogue/sources.js'
import type { Located, Report } from '../../diagnostics/diagnostic.js'
import type { Parser, ProjectFiles } from '../../project/files.js'
import { decodeText } from '../decode.js'
import type { Constants, Dialect } from '../model.js'
import { parseXml } from '../xml.js'
import { inEveryRoot } from './entry.js'

const descriptorName = 'struts-plugin.xml'

/** Sources, configuration and views lie beside static files on a classpath, and are never served. */
const privateFile = /\.([cm]?tsx?|java|class|xml|properties|ftl|vm|jsp[fx]?)$/i

/** Struts 6 moved them from /struts, and WebWork had its own name for it. */
const otherStaticPaths: Partial<Record<Dialect, readonly string[]>> = { 'struts-7': ['static'], webwork: ['webwork'] }

const parseManifest: Parser<Readonly<Record<string, unknown>> | undefined> = (bytes, path, report) => {
  try {
    return JSON.parse(decodeText(bytes, path, report))
  } catch (error) {
    return void report(unreadablePackageJson({ file: path, line: 1, column: 1 }, (error as Error).message))
  }
}

/**
 * The struts-plugin.xml of each dependency and source root. They load by their `order`; otherwise a plugin comes after
 * the plugins that it depends on, and then by name.
 */
export function findPlugins(files: ProjectFiles, report: Report): string[] {
  const descriptors: string[] = []
  const seen = new Set<string>()
  function visit(folder: string, kinds: readonly string[]): void {
    const manifest = files.parse(posix.join(folder, 'package.json'), parseManifest, report)
    for (const name of kinds.flatMap((kind) => Object.keys(manifest?.[kind] ?? {})).sort()) {
      const installed = seen.has(name) ? undefined : findInstalled(files, folder, name)
      if (installed === undefined || !isFile(files, `${installed}/${descriptorName}`)) continue
      seen.add(name)
      visit(installed, ['dependencies', 'peerDependencies'])
      descriptors.push(`${installed}/${descriptorName}`)
    }
  }
  visit('.', ['dependencies', 'devDependencies', 'optionalDependencies'])

  const orderOf = (path: string): number => {
    const order = files.parse(path, parseXml, report)?.root.attributes.get('order')?.text.trim() ?? ''
    return /^-?\d+$/.test(order) ? Number(order) : Number.MAX_SAFE_INTEGER
  }
  return [...descriptors, ...inEveryRoot(files, descriptorName)].sort((a, b) => orderOf(a) - orderOf(b))
}

function isFile(files: ProjectFiles, path: string): boolean {
  return statSync(files.absolute(path), { throwIfNoEntry: false })?.isFile() ?? false
}

/** Node's search, without `exports`, which would hide a file that the package does not list. */
function findInstalled(files: ProjectFiles, from: string, name: string): string | undefined {
  const start = files.absolute(from)
  // pnpm links a package into the project, and keeps its dependencies beside the link's target.
  for (const origin of from === '.' ? [start] : [start, realpathSync(start)]) {
    for (let folder = origin, previous = ''; folder !== previous; previous = folder, folder = dirname(folder)) {
      const path = relative(files.absolute('.'), join(folder, 'node_modules', name)).replaceAll(sep, '/')
      if (isFile(files, `${path}/package.json`)) return path
    }
  }
  return undefined
}

/** From URL path to file: each plugin's `static` folder, and the `packages` that web.xml names. */
export function staticFiles(
  files: ProjectFiles,
  plugins: readonly string[],
  packages: readonly Located[],
  constants: Constants,
  dialect: Dialect,
): Map<string, string> {
  if (!constants.flag('struts.serve.static')) return new Map()
  const configured = constants.text('struts.ui.staticContentPath')
  const prefixes = configured ? [configured] : ['struts', ...(otherStaticPaths[dialect] ?? [])]
  const listed = [
    ...plugins.flatMap((path) => [...files.list(posix.join(posix.dirname(path), 'static'))]),
    ...packages
      .flatMap(({ text }) => files.layout.sourceRoots.map((root) => posix.join(root, text.replaceAll('.', '/'))))
      .flatMap((folder) => [...files.list(folder)]),
  ].filter(([name]) => !privateFile.test(name))
  return new Map(
    prefixes.flatMap((prefix) => listed.map(([name, path]) => [posix.join('/', prefix, name), path] as const)),
  )
}
