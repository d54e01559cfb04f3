import { posix } from 'node:path'
import { builtInFiles } from '../../defaults/packages.js'
import { beanSelectionIgnored, includeCycle, missingConfigInclude } from '../../diagnostics/catalogue/config.js'
import { fileLimitExceeded } from '../../diagnostics/catalogue/files.js'
import type { Located, Report } from '../../diagnostics/diagnostic.js'
import type { ProjectFiles } from '../../project/files.js'
import type { ConstantDeclaration, Declared } from '../declarations.js'
import { globPattern, trimmed } from '../lists.js'
import type { ConstantSource } from '../model.js'
import { parseXml, type XmlElement } from '../xml.js'
import { flag, optional, required, select } from './elements.js'
import { conform } from './grammar.js'
import { readPackage } from './package.js'

/** Reads struts.xml and its kind into `declared`, each file once. */
export class StrutsXmlReader {
  readonly paths = new Set<string>()
  /** Includes that are missing or malformed. A name that is not found may have been in them. */
  readonly unreadFiles: string[] = []

  constructor(
    private readonly files: ProjectFiles,
    private readonly declared: Declared,
    private readonly report: Report,
  ) {}

  /** As in Struts, a file's includes come before the file itself, wherever they stand in it. */
  read(path: string, source: ConstantSource, includers: readonly string[] = []): void {
    if (this.paths.has(path)) return
    this.paths.add(path)
    const document = this.files.parse(path, parseXml, this.report)
    const root = document && conform(document.root, this.report)
    if (!root) return void this.unreadFiles.push(path)
    for (const include of select(root, 'include'))
      this.#include(required(include, 'file'), source, [...includers, path])

    const { constants, packages, beans, unknownHandlers } = this.declared
    for (const constant of readConstants(root, source)) constants.push(constant)
    for (const element of select(root, 'package')) packages.push(readPackage(element, this.report))
    for (const bean of select(root, 'bean')) {
      beans.push({
        name: optional(bean, 'name')?.text,
        type: optional(bean, 'type'),
        className: required(bean, 'class'),
        scope: optional(bean, 'scope')?.text,
        optional: flag(bean, 'optional', this.report) ?? false,
      })
    }
    for (const { position } of select(root, 'bean-selection')) this.report(beanSelectionIgnored(position))
    const handlers = select(root, 'unknown-handler-stack', 'unknown-handler-ref').map((ref) => required(ref, 'name'))
    if (handlers.length > 0) unknownHandlers.splice(0, Infinity, ...handlers)
  }

  #include(name: Located, source: ConstantSource, includers: readonly string[]): void {
    const { includeDepth } = this.files.limits
    const paths = findConfigFiles(this.files, name, source === 'plugin')
    if (paths.length === 0 && !builtInFiles.includes(name.text.replace(/^\//, ''))) {
      this.unreadFiles.push(name.text)
      this.report(missingConfigInclude(name.position, name.text, this.files.resources().keys()))
    }
    for (const path of paths) {
      if (!includers.includes(path)) {
        if (includers.length <= includeDepth) this.read(path, source, includers)
        else this.report(fileLimitExceeded(name.position, 'The nesting of includes', 'includeDepth', includeDepth))
      } else if (!name.text.includes('*')) {
        this.report(includeCycle(name.position, [...includers.slice(includers.indexOf(path)), path]))
      }
    }
  }
}

export function readConstants(root: XmlElement, source: ConstantSource): ConstantDeclaration[] {
  return select(root, 'constant').map((constant) => ({
    name: required(constant, 'name').text,
    value: trimmed(required(constant, 'value')),
    source,
  }))
}

/**
 * The files that a name or a wildcard stands for: on the classpath, else beside the file that names it. A plugin's
 * own files come first for a plugin. `../` leads from the classpath to WEB-INF, as it does in a deployed application.
 */
export function findConfigFiles(files: ProjectFiles, { text, position }: Located, ownFirst = false): string[] {
  const name = posix.normalize(
    text
      .replace(/^classpath\*?:/, '')
      .replaceAll('\\', '/')
      .replace(/^\/+/, ''),
  )
  const matching = (listing: ReadonlyMap<string, string>, wanted: string): string[] => {
    if (!wanted.includes('*')) return [listing.get(wanted) ?? []].flat()
    const pattern = globPattern(wanted)
    return [...listing].flatMap(([key, path]) => (pattern.test(key) ? path : []))
  }
  const onClasspath = (): string[] => matching(files.resources(), name)
  const beside = (): string[] => matching(files.list(posix.dirname(position.file)), name)
  const inWebRoot = (): string[] => matching(files.webFiles(), posix.join('/WEB-INF/classes', name))
  const above = (): string[] => matching(files.resources(), posix.join(resourceFolder(files, position.file), name))
  for (const search of ownFirst ? [beside, onClasspath] : [onClasspath, beside, above, inWebRoot]) {
    const found = search()
    if (found.length > 0) return found
  }
  return []
}

function resourceFolder(files: ProjectFiles, path: string): string {
  const root = files.layout.sourceRoots.find((folder) => path.startsWith(`${folder}/`))
  return posix.dirname(root ? path.slice(root.length + 1) : path)
}
