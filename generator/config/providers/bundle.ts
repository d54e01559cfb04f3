import { randomUUID } from 'node:crypto'
import { SourceMap } from 'node:module'
import { dirname, posix } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { BuildFailure, Plugin } from 'esbuild'
import { providerFailed } from '../../diagnostics/catalogue/sources.js'
import type { Position, Report } from '../../diagnostics/diagnostic.js'
import type { ProjectFiles } from '../../project/files.js'
import { runtimePaths } from '../../project/installation.js'

/** A provider's module with all of the application's files that it imports. */
export interface Bundle {
  /** Runs the module afresh. */
  load(): Promise<Readonly<Record<string, unknown>>>
  /** The innermost place in the application's sources that an error's stack passes through. */
  locate(error: unknown): Position | undefined
}

const bundleName = 'gusset-config-provider'
const frames = new RegExp(`${bundleName}:(\\d+):(\\d+)`, 'g')

/** Adds the files that it reads to `inputs` even if it fails, so that watch mode sees the correction. */
export async function bundleProvider(
  files: ProjectFiles,
  path: string,
  inputs: Set<string>,
  report: Report,
): Promise<Bundle | undefined> {
  const { build } = await import('esbuild')
  const file = files.absolute(path)
  const url = JSON.stringify(pathToFileURL(file).href)
  inputs.add(path)
  try {
    const { outputFiles, metafile } = await build({
      absWorkingDir: files.absolute('.'),
      entryPoints: [file],
      outfile: 'provider.js',
      bundle: true,
      write: false,
      metafile: true,
      sourcemap: 'external',
      sourcesContent: false,
      format: 'esm',
      platform: 'node',
      target: 'node20',
      conditions: [],
      logLevel: 'silent',
      banner: { js: `const require = (await import('node:module')).createRequire(${url});` },
      define: {
        'import.meta.url': url,
        'import.meta.filename': JSON.stringify(file),
        'import.meta.dirname': JSON.stringify(dirname(file)),
      },
      plugins: [externalPackages()],
    })
    const own = Object.keys(metafile.inputs)
    for (const input of own) inputs.add(input)
    const output = (extension: string): string => outputFiles.find((one) => one.path.endsWith(extension))?.text ?? ''
    return asBundle(output('.js'), new SourceMap(JSON.parse(output('.map'))), new Set(own))
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>
    if (!errors) throw error
    for (const { text, location } of errors) {
      const position = { file: location?.file ?? path, line: location?.line ?? 1, column: (location?.column ?? 0) + 1 }
      inputs.add(position.file)
      report(providerFailed(position, text))
    }
    return undefined
  }
}

function asBundle(source: string, map: SourceMap, own: ReadonlySet<string>): Bundle {
  return {
    load() {
      // Node keeps a module by its URL, and this one may read files that have changed since the last build.
      const fresh = `${source}\n// ${randomUUID()}\n//# sourceURL=${bundleName}`
      return import(`data:text/javascript;base64,${Buffer.from(fresh).toString('base64')}`)
    },
    locate(error) {
      for (const [, line, column] of (error instanceof Error ? (error.stack ?? '') : '').matchAll(frames)) {
        const entry = map.findEntry(Number(line) - 1, Number(column) - 1)
        if (!('originalSource' in entry)) continue
        const file = [entry.originalSource, decodeURI(entry.originalSource)]
          .map(posix.normalize)
          .find((name) => own.has(name))
        if (file) return { file, line: entry.originalLine + 1, column: entry.originalColumn + 1 }
      }
      return undefined
    },
  }
}

/** Installed packages are left for Node to load, by URL, because a bundle in memory has no folder to look from. */
function externalPackages(): Plugin {
  const runtime = runtimePaths('code')
  return {
    name: 'external-packages',
    setup(build): void {
      build.onResolve({ filter: /^[\w@]/ }, async ({ path, kind, resolveDir, importer, pluginData }) => {
        if (pluginData || kind === 'entry-point') return undefined
        const own = runtime.get(path)
        const resolved = own ?? (await build.resolve(path, { kind, resolveDir, importer, pluginData: true })).path
        if (!own && !/[\\/]node_modules[\\/]/.test(resolved)) return undefined
        return { path: kind === 'require-call' ? resolved : pathToFileURL(resolved).href, external: true }
      })
    },
  }
}
