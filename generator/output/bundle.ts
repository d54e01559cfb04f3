import { existsSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { type BuildOptions, type CommonOptions, build as esbuild, type Message, type OutputFile } from 'esbuild'
import { bundleFailed } from '../diagnostics/catalogue/link.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import type { Build } from '../link/build.js'
import { shippedFiles } from '../link/web-files.js'
import type { ProjectLayout } from '../project/files.js'
import { packageFolder, runtimePaths } from '../project/installation.js'
import { externalDependencies, lazyModules, leftOut } from './resolve-plugin.js'
import { copyIfChanged, removeStale, writeIfChanged } from './write.js'

export const languageOptions: CommonOptions = {
  // Without a target, decorators would stay in the output.
  target: 'node20',
  // Else each such literal becomes a `new RegExp`, which is made anew on every call.
  supported: { 'regexp-unicode-property-escapes': true },
  // One character beyond ASCII doubles the memory of the whole source, and slows the start.
  charset: 'ascii',
}

export function bundleOptions({ root, generated, out }: ProjectLayout): BuildOptions & { write: false } {
  return {
    absWorkingDir: root,
    entryPoints: [`${generated}/server.ts`],
    outdir: out,
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    // What is imported on first use, such as the multipart parser, costs nothing at start.
    splitting: true,
    format: 'esm',
    platform: 'node',
    ...languageOptions,
    sourcemap: 'linked',
    sourcesContent: false,
    // CommonJS packages in the bundle call require.
    banner: {
      js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
    },
    // Nearly every module imports Gusset, and a plugin would be called for each.
    alias: { ...Object.fromEntries(runtimePaths('code')), 'gusset/package.json': join(packageFolder, 'package.json') },
    plugins: [externalDependencies()],
    logLevel: 'silent',
    write: false,
  }
}

/** Bundles the generated server into the output folder. If that fails, it gives the reasons and writes nothing. */
export async function bundleServer(build: Build): Promise<Diagnostic[]> {
  try {
    writeBundle(build, await bundleNeeded(bundleOptions(build.files.layout), new Set()))
    return []
  } catch (error) {
    return bundleDiagnostics(build, error)
  }
}

/** Bundles again if the code that is left imports any of the runtime's lazy modules. */
async function bundleNeeded(options: BuildOptions, needed: ReadonlySet<string>): Promise<OutputFile[]> {
  const plugins = [lazyModules(needed), ...(options.plugins ?? [])]
  const { outputFiles } = await esbuild({ ...options, plugins, write: false })
  const imports = new RegExp(`(?<=import\\("${leftOut})[^"]+`, 'g')
  const found = outputFiles.flatMap(({ path, text }) => (path.endsWith('.js') && text.match(imports)) || [])
  return found.every((path) => needed.has(path)) ? outputFiles : bundleNeeded(options, new Set([...needed, ...found]))
}

/** Rethrows anything but a failure of esbuild's. */
export function bundleDiagnostics({ config }: Build, error: unknown): Diagnostic[] {
  const { errors } = error as { errors?: Message[] }
  if (!errors) throw error
  return errors.map(({ text, location }) =>
    bundleFailed(
      location ? { file: location.file, line: location.line, column: location.column + 1 } : config.entry,
      text,
    ),
  )
}

function writeBundle(build: Build, outputs: readonly OutputFile[]): void {
  const { files } = build
  const out = files.absolute(files.layout.out)
  const shipped = shippedFiles(build)
  removeStale(join(out, 'web'), (name) => !shipped.has(`/${name}`))
  for (const [name, path] of shipped) copyIfChanged(files.absolute(path), join(out, 'web', name))
  if (!existsSync(join(out, 'package.json'))) writeIfChanged(join(out, 'package.json'), '{ "type": "module" }\n')

  // The entry goes last, so it never names a chunk that is not there yet.
  const isEntry = ({ path }: OutputFile): number => Number(path === join(out, 'server.js'))
  for (const { path, contents } of outputs.toSorted((a, b) => isEntry(a) - isEntry(b))) writeIfChanged(path, contents)
  const written = new Set(outputs.map(({ path }) => relative(out, path).split(sep).join('/')))
  removeStale(join(out, 'chunks'), (name) => !written.has(`chunks/${name}`))
}
