import { posix } from 'node:path'
import { missingBeanFile, springFeatureIgnored } from '../../diagnostics/catalogue/beans.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import type { Build } from '../../link/build.js'

export type Project = Pick<Build, 'files' | 'report'>

export interface LocationOptions {
  /** The file that a plain path is relative to. Without one it is in the web root, as in a servlet container. */
  readonly from?: string | undefined
  readonly isOptional?: boolean
}

/** The files at one of Spring's resource locations: `classpath:a.xml`, `classpath*:spring/*.xml`, `/WEB-INF/b.xml`. */
export function filesAt({ files, report }: Project, location: Located, options: LocationOptions = {}): string[] {
  const [, scheme, written = ''] = /^(?:(classpath\*?|file|https?):)?(.*)$/s.exec(location.text.trim()) ?? []
  const { sourceRoots, webRoot } = files.layout
  if ((scheme && !scheme.startsWith('classpath')) || written.includes('${')) {
    const fix = 'Files are read at build time. Move it into a source root, or set its values in the environment.'
    report(springFeatureIgnored(location.position, `The file "${location.text}"`, fix))
    return []
  }
  const path = posix.normalize(`./${written.replaceAll('\\', '/')}`)
  const inRoots = (name: string): string[] => sourceRoots.flatMap((root) => matching(root, name))
  const matching = (root: string, name: string): string[] => {
    const listing = files.list(root)
    if (!/[*?]/.test(name)) return listing.has(name) ? [posix.join(root, name)] : []
    const pattern = antPattern(name)
    return listing.where((one) => pattern.test(one)).map(([, file]) => file)
  }
  const inWebRoot = (name: string): string[] => {
    const found = matching(webRoot, name)
    // The build of a Java application copies the source roots there.
    return found.length > 0 ? found : inRoots(name.replace(/^WEB-INF\/classes\//, ''))
  }
  const beside = (from: string): string[] => {
    const target = posix.join(posix.dirname(from), path)
    const home = sourceRoots.find((root) => !posix.relative(root, from).startsWith('..'))
    const found = [...sourceRoots, webRoot].flatMap((root) => matching(root, posix.relative(root, target)))
    if (found.length > 0) return found
    return home === undefined ? inWebRoot(posix.relative(webRoot, target)) : inRoots(posix.relative(home, target))
  }

  const found = scheme ? inRoots(path) : options.from ? beside(options.from) : inWebRoot(path)
  if (scheme === 'classpath*' || /[*?]/.test(path)) return found
  if (found.length === 0 && !options.isOptional) {
    report(missingBeanFile(location.position, location.text, [...files.resources().keys(), ...files.webFiles().keys()]))
  }
  return found.slice(0, 1)
}

const wildcards: Readonly<Record<string, string>> = { '**/': '(?:[^/]+/)*', '**': '.*', '*': '[^/]*', '?': '[^/]' }

export function antPattern(text: string): RegExp {
  return new RegExp(`^${text.replace(/\*\*\/?|[*?]|[^\w/]/g, (token) => wildcards[token] ?? `\\${token}`)}$`)
}
