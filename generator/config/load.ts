import type { Classes } from '../classes/facts.js'
import { builtInPackages, builtInPosition } from '../defaults/packages.js'
import { noConfiguration } from '../diagnostics/catalogue/config.js'
import type { Report } from '../diagnostics/diagnostic.js'
import type { ProjectFiles } from '../project/files.js'
import { resolveConstants } from './constants.js'
import { conventionPackages } from './convention/scan.js'
import type { ConstantDeclaration } from './declarations.js'
import { KeptConfiguration, type ResolvedPackages } from './kept.js'
import type { Configuration } from './model.js'
import { resolvePackages } from './packages/resolve.js'
import { staticFiles } from './sources/plugins.js'

export interface LoadOptions {
  readonly files: ProjectFiles
  readonly report: Report
  /** Absent with `--config-only`, which leaves out the actions that convention would find. */
  readonly classes?: (() => Promise<Classes>) | undefined
  readonly kept?: KeptConfiguration
}

/** Struts' convention plugin brings this, so that a URL's whole folder is its namespace. */
const conventionConstant: ConstantDeclaration = {
  name: 'struts.mapper.alwaysSelectFullNamespace',
  value: { text: 'true', position: builtInPosition },
  source: 'plugin',
}

/** Reads every source of configuration, in Struts' order. Nothing, and an error, if there is none to start from. */
export async function loadConfiguration(options: LoadOptions): Promise<Configuration | undefined> {
  const { files, report, classes, kept = new KeptConfiguration() } = options
  const sources = await kept.sources(files, report)
  if (!sources) return undefined
  const { dialect, packages, beans, unknownHandlers, web, unreadFiles, inputs } = sources

  const declaredConstants = resolveConstants(sources.constants, dialect, report)
  const isOnlySource = sources.entry === undefined
  const convention =
    classes &&
    conventionPackages({
      files,
      classes: await classes(),
      constants: declaredConstants,
      declared: packages,
      isOnlySource,
      report,
    })
  const constants = convention
    ? resolveConstants([conventionConstant, ...sources.constants], dialect, report)
    : declaredConstants

  const entry = sources.entry ?? convention?.[0]?.position.file ?? sources.plugins[0]
  if (entry === undefined) {
    const { sourceRoots } = files.layout
    return void report(
      noConfiguration({ file: `${sourceRoots[0] ?? 'src'}/struts.xml`, line: 1, column: 1 }, sourceRoots, !classes),
    )
  }
  const resolve = (report: Report): ResolvedPackages => {
    const declarations = [...builtInPackages(dialect), ...packages, ...(convention ?? [])]
    return resolvePackages({ dialect, declarations, unreadFiles, report })
  }
  return {
    entry: { file: entry, line: 1, column: 1 },
    dialect,
    constants,
    ...kept.packages(convention, resolve, report),
    beans,
    unknownHandlers,
    web: web.descriptor,
    pluginFiles: staticFiles(files, sources.plugins, web.staticPackages, constants, dialect),
    inputs,
  }
}
