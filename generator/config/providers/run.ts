import { posix } from 'node:path'
import { invalidOption, providerFailed, providerNotFound } from '../../diagnostics/catalogue/sources.js'
import type { Located, Report } from '../../diagnostics/diagnostic.js'
import type { ProjectFiles } from '../../project/files.js'
import type { Declared } from '../declarations.js'
import { InvalidOption } from '../settings.js'
import { configBuilder } from './builder.js'
import { bundleProvider } from './bundle.js'

/** A module, and the export of it to run if that is not the default one. */
export interface Provider {
  readonly path: string
  readonly exportName?: string | undefined
}

const extensions = ['.ts', '.mts', '.js', '.mjs']

export const isModule = (path: string): boolean => extensions.includes(posix.extname(path))

/** `gusset.config.ts`, in the project's root or in a source root. */
export function defaultProviders(files: ProjectFiles): Provider[] {
  const folders = [...new Set(['.', ...files.layout.sourceRoots])]
  return folders.flatMap((folder) => {
    const path = existing(files, posix.join(folder, 'gusset.config'))
    return path === undefined ? [] : [{ path }]
  })
}

/** `shop.Routes` or `./routes.js#Export`, as a class is named. */
export function findProvider(files: ProjectFiles, { text, position }: Located, report: Report): Provider | undefined {
  const [module = '', exportName] = text.split('#')
  const isPath = module.includes('/') || isModule(module)
  const stem = isPath ? module.replace(/\.m?[jt]s$/, '') : module.replaceAll('.', '/')
  for (const folder of [...(isPath ? [posix.dirname(position.file), '.'] : []), ...files.layout.sourceRoots]) {
    const path = existing(files, posix.join(folder, stem))
    if (path !== undefined) return { path, exportName: exportName ?? (isPath ? undefined : posix.basename(stem)) }
  }
  return void report(providerNotFound(position, text, 'is in no source root'))
}

function existing(files: ProjectFiles, stem: string): string | undefined {
  return extensions.map((extension) => stem + extension).find((path) => files.read(path))
}

export async function runProvider(
  files: ProjectFiles,
  { path, exportName }: Provider,
  declared: Declared,
  inputs: Set<string>,
  report: Report,
): Promise<void> {
  const bundle = await bundleProvider(files, path, inputs, report)
  if (!bundle) return
  const start = { file: path, line: 1, column: 1 }
  try {
    const exports = await bundle.load()
    const provider = exports[exportName ?? 'default'] ?? exports.default
    if (typeof provider !== 'function' || /^class\b/.test(String(provider))) {
      return report(
        providerNotFound(
          start,
          path,
          `has no function as its ${exportName ? `export "${exportName}" or its ` : ''}default export`,
        ),
      )
    }
    await provider(configBuilder(declared, () => bundle.locate(new Error()) ?? start))
  } catch (error) {
    if (error instanceof InvalidOption) report(invalidOption(error.position, error.message, error.fix))
    else report(providerFailed(bundle.locate(error) ?? start, String(error).replace(/data:text\/javascript\S+/g, path)))
  }
}
