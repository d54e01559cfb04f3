import type { Report } from '../../diagnostics/diagnostic.js'
import type { ProjectFiles } from '../../project/files.js'
import { type Declared, nothingDeclared } from '../declarations.js'
import { dialectOf } from '../dialect.js'
import { defaultFileLimits, fileLimits } from '../limits.js'
import { splitList } from '../lists.js'
import type { Dialect } from '../model.js'
import { defaultProviders, findProvider, isModule, type Provider, runProvider } from '../providers/run.js'
import { readConstants, StrutsXmlReader } from '../struts-xml/reader.js'
import { parseXml } from '../xml.js'
import { entryFiles } from './entry.js'
import { findPlugins } from './plugins.js'
import { readPropertiesFiles } from './properties-files.js'
import { readWebXml, type WebXml } from './web-xml.js'

/** Everything that the application's files declare, in the order in which it counts. */
export interface Sources extends Declared {
  /** The first XML file or provider, if there is one. */
  readonly entry: string | undefined
  readonly dialect: Dialect
  readonly plugins: readonly string[]
  readonly web: WebXml
  readonly unreadFiles: readonly string[]
  readonly inputs: readonly string[]
}

/** Nothing if the entry file is named but missing, or cannot be read. */
export async function readSources(files: ProjectFiles, report: Report): Promise<Sources | undefined> {
  // The limits on files are themselves set in files. Each applies to what is read after it.
  files.limits = defaultFileLimits
  const properties = readPropertiesFiles(files, report)
  files.limits = fileLimits(properties)
  const web = readWebXml(files, report)
  const entries = entryFiles(files, web.configFiles, report)
  if (!entries) return undefined
  const xmlFiles = entries.filter((path) => !isModule(path))
  const document = xmlFiles[0] === undefined ? undefined : files.parse(xmlFiles[0], parseXml, report)
  if (xmlFiles.length > 0 && !document) return undefined
  if (document) files.limits = fileLimits([...readConstants(document.root, 'xml'), ...properties])

  const declared = nothingDeclared()
  const xml = new StrutsXmlReader(files, declared, report)
  const ownDefaults = files.resources().get('struts-default.xml')
  const plugins = findPlugins(files, report)
  if (ownDefaults) xml.read(ownDefaults, 'plugin')
  for (const path of plugins) xml.read(path, 'plugin')
  for (const path of xmlFiles) xml.read(path, 'xml')
  for (const constant of properties) declared.constants.push(constant)

  const named = [...declared.constants, ...web.constants].filter(({ name }) => name === 'gusset.configProviders')
  const providers = distinct([
    ...(files.layout.config === undefined ? defaultProviders(files) : []),
    ...entries.filter(isModule).map((path) => ({ path })),
    ...[...named.flatMap(({ value }) => splitList(value)), ...web.configProviders].flatMap(
      (name) => findProvider(files, name, report) ?? [],
    ),
  ])
  const inputs = new Set(['package.json', ...xml.paths])
  for (const provider of providers) await runProvider(files, provider, declared, inputs, report)
  declared.constants.push(...web.constants)
  files.limits = fileLimits(declared.constants)
  return {
    ...declared,
    entry: xmlFiles[0] ?? providers[0]?.path,
    dialect: document ? dialectOf(document, report) : 'struts-7',
    plugins,
    web,
    unreadFiles: xml.unreadFiles,
    inputs: [...inputs],
  }
}

function distinct(providers: readonly Provider[]): Provider[] {
  return [...new Map(providers.map((provider) => [`${provider.path}#${provider.exportName}`, provider])).values()]
}
