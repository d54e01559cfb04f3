import { posix } from 'node:path'
import { builtInFiles } from '../../defaults/packages.js'
import { missingConfigFile } from '../../diagnostics/catalogue/config.js'
import type { Located, Report } from '../../diagnostics/diagnostic.js'
import type { ProjectFiles } from '../../project/files.js'
import { findConfigFiles } from '../struts-xml/reader.js'

/** The file of that name in each source root: every module on a classpath may bring its own. */
export function inEveryRoot(files: ProjectFiles, name: string): string[] {
  return files.layout.sourceRoots.flatMap((root) => files.list(root).get(name) ?? [])
}

/** Where the configuration starts: `--config` (nothing if it is missing), what web.xml names, or the usual files. */
export function entryFiles(
  files: ProjectFiles,
  named: readonly Located[] | undefined,
  report: Report,
): string[] | undefined {
  const { config } = files.layout
  if (config !== undefined) {
    if (files.read(config)) return [config]
    report(missingConfigFile({ file: config, line: 1, column: 1 }, config, files.resources().values()))
    return undefined
  }
  if (!named) {
    const struts = inEveryRoot(files, 'struts.xml')
    return struts.length > 0 ? struts : inEveryRoot(files, 'xwork.xml')
  }
  return named.flatMap((name) => {
    if ([...builtInFiles, 'struts-plugin.xml'].includes(posix.basename(name.text))) return []
    const found = findConfigFiles(files, name)
    if (found.length === 0) report(missingConfigFile(name.position, name.text, files.resources().keys()))
    return found
  })
}
