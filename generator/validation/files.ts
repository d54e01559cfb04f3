import { posix } from 'node:path'
import type { Shape } from '../classes/facts.js'
import { type Build, perBuildLedger, premise } from '../link/build.js'
import type { Route } from '../link/routes.js'
import { escapeRegExp } from '../shared/strings.js'
import { parseValidationFile, type ValidationFile } from './rules.js'

export interface FileEntry {
  readonly path: string
  /** The qualified name of the class that it is for. */
  readonly owner: string
  /** The action's name, or a visitor's context, in `Class-alias-validation.xml`. */
  readonly alias: string | undefined
}

interface FileIndex {
  readonly byOwner: ReadonlyMap<string, readonly FileEntry[]>
  readonly aliases: ReadonlySet<string>
}

/** The paths that some route has asked for. */
export const usedFiles = perBuildLedger<string>()

export const validationFiles = premise((build): FileIndex => {
  const byOwner = new Map<string, FileEntry[]>()
  const aliases = new Set<string>()
  for (const [name, path] of build.files.resources()) {
    if (!name.endsWith('-validation.xml')) continue
    const [className = '', ...rest] = posix.basename(name, '-validation.xml').split('-')
    const owner = posix.join(posix.dirname(name), className).replaceAll('/', '.')
    const alias = rest.length > 0 ? rest.join('-') : undefined
    byOwner.set(owner, [...(byOwner.get(owner) ?? []), { path, owner, alias }])
    if (alias) aliases.add(alias)
  }
  return { byOwner, aliases }
})

/** The qualified names that a type's files and bundles go by, base class first. */
export function ownersOf(build: Build, shape: Shape): string[] {
  if (shape.class) return shape.class.resourceNames.toReversed()
  // An interface is known only through its members.
  const members = [...shape.properties.values()]
  const names = members.flatMap(({ owner, position }) => {
    const root = build.files.layout.sourceRoots.find((root) => !posix.relative(root, position.file).startsWith('..'))
    if (root === undefined) return []
    const folder = posix.dirname(posix.relative(root, position.file))
    return posix.join(folder, /^\w+$/.test(owner) && owner !== '__type' ? owner : shape.name).replaceAll('/', '.')
  })
  return [...new Set(names)]
}

/** Each class's own file and then its alias file, base class first. */
export function readValidationFiles(build: Build, shape: Shape, alias: string | undefined): ValidationFile {
  const { byOwner } = validationFiles(build)
  const files = ownersOf(build, shape)
    .flatMap((owner) => {
      const entries = byOwner.get(owner) ?? []
      return [...new Set([undefined, alias])].flatMap((wanted) => entries.filter((entry) => entry.alias === wanted))
    })
    .flatMap(({ path }) => {
      usedFiles(build).add(path)
      return build.files.parse(path, parseValidationFile, build.report) ?? []
    })
  return { rules: files.flatMap(({ rules }) => rules), faults: files.flatMap(({ faults }) => faults) }
}

/** The name as files spell it; none if no file has it, so that such actions share their compiled rules. */
export function aliasFor(build: Build, name: string): string | undefined {
  const alias = name.replaceAll('/', '-')
  return validationFiles(build).aliases.has(alias) ? alias : undefined
}

/** The aliases that a route can run under. A pattern may match several. */
export function aliasesOf(build: Build, route: Route): string[] {
  if (!route.isPattern) return [aliasFor(build, route.name) ?? []].flat()
  const literals = route.name.replaceAll('/', '-').split(/\*+|\{.*\}/)
  const pattern = new RegExp(`^${literals.map(escapeRegExp).join('.*')}$`)
  return [...validationFiles(build).aliases].filter((alias) => pattern.test(alias))
}
