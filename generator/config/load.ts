import type { Classes } from '../classes/facts.js'
import { builtInPackages } from '../defaults/packages.js'
import { noConfiguration } from '../diagnostics/catalogue/config.js'
import type { Report } from '../diagnostics/diagnostic.js'
import type { ProjectFiles } from '../project/files.js'
import { resolveConstants } from './constants.js'
import { nothingDeclared } from './declarations.js'
import { dialectOf } from './dialect.js'
import { defaultFileLimits } from './limits.js'
import type { Configuration } from './model.js'
import { resolvePackages } from './packages/resolve.js'
import { entryFiles } from './sources/entry.js'
import { readPropertiesFiles } from './sources/properties-files.js'
import { readWebXml } from './sources/web-xml.js'
import { StrutsXmlReader } from './struts-xml/reader.js'
import { parseXml } from './xml.js'

export interface LoadOptions {
  readonly files: ProjectFiles
  readonly report: Report
  /** Absent with `--config-only`, which leaves out the actions that convention would find. */
  readonly classes?: (() => Promise<Classes>) | undefined
}

/** Reads every source of configuration, in Struts' order. Nothing, and an error, if there is none to start from. */
export async function loadConfiguration({ files, report }: LoadOptions): Promise<Configuration | undefined> {
  const web = readWebXml(files, report)
  const entries = entryFiles(files, web.configFiles, report)
  const [first] = entries
  if (first === undefined) {
    const { sourceRoots } = files.layout
    return void report(noConfiguration({ file: `${sourceRoots[0]}/struts.xml`, line: 1, column: 1 }, sourceRoots))
  }
  const document = files.parse(first, parseXml, report)
  if (!document) return undefined
  const dialect = dialectOf(document, report)
  const declared = nothingDeclared()
  const xml = new StrutsXmlReader(files, declared, defaultFileLimits.includeDepth, report)
  for (const path of entries) xml.read(path, 'xml')
  const declarations = [...builtInPackages(dialect), ...declared.packages]
  return {
    entry: { file: first, line: 1, column: 1 },
    dialect,
    constants: resolveConstants(
      [...declared.constants, ...readPropertiesFiles(files, report), ...web.constants],
      dialect,
      report,
    ),
    ...resolvePackages({ dialect, declarations, unreadFiles: xml.unreadFiles, report }),
    beans: declared.beans,
    unknownHandlers: declared.unknownHandlers,
    web: web.descriptor,
    pluginFiles: new Map(),
    inputs: [...xml.paths],
  }
}
