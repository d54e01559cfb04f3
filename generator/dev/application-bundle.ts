import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { type BuildContext, context, type Plugin } from 'esbuild'
import { definitionSource, devFiles } from '../../templates/dev-program.js'
import { bundleOptions } from '../output/bundle.js'
import { lazyModulesInPlace } from '../output/resolve-plugin.js'
import { writeIfChanged } from '../output/write.js'
import type { ProjectLayout } from '../project/files.js'
import { mappedScript, type Output } from './source-maps.js'

/** A new one of these can change where an import leads, or how a module is compiled. */
const moduleOrSettings = /\.(?:[cm]?[jt]sx?|json)$/

function sharedDefinition({ root, generated }: ProjectLayout): Plugin {
  const isOurs = (path: string): boolean => realpathSync(path) === realpathSync(join(root, generated, 'definition.ts'))
  return {
    name: 'gusset-definition',
    setup(build) {
      build.onLoad({ filter: /[\\/]definition\.ts$/ }, ({ path }) =>
        isOurs(path) ? { contents: definitionSource } : undefined,
      )
    },
  }
}

/** The application's own code with the runtime, as `gusset build` would bundle it. It is kept until it is outdated. */
export class ApplicationBundle {
  readonly #folder: string
  readonly #context: Promise<BuildContext<{ write: false; metafile: true }>>
  #bundling: Promise<Output> | undefined
  /** By project path. Unknown until esbuild has succeeded. */
  #inputs: Readonly<Record<string, unknown>> | undefined
  #onStart = (): void => {}

  constructor(layout: ProjectLayout, folder: string) {
    this.#folder = folder
    const { outdir: _, plugins = [], ...options } = bundleOptions(layout)
    const started: Plugin = { name: 'gusset-started', setup: (build) => build.onStart(() => this.#onStart()) }
    this.#context = context({
      ...options,
      entryPoints: [join(folder, devFiles.imports)],
      outfile: join(folder, devFiles.application),
      splitting: false,
      sourcemap: 'external',
      metafile: true,
      plugins: [sharedDefinition(layout), lazyModulesInPlace(), ...plugins, started],
    })
  }

  /** If the changes concern it, has esbuild start on them, which it can then do beside a link. */
  async anticipate(changed: readonly string[]): Promise<void> {
    await this.#settled()
    // A module that is not in the bundle yet is likely to come with the link, which would take another run.
    const isOutside = (path: string): boolean => moduleOrSettings.test(path) && !this.#isInput(path)
    if (changed.some(isOutside)) this.#bundling = undefined
    if (!this.#bundling || !changed.some((path) => this.#isInput(path))) return
    const started = new Promise<void>((resume) => (this.#onStart = resume))
    this.#bundling = this.#bundle()
    await Promise.race([started, this.#bundling.catch(() => {})])
    // esbuild waits for the answer of the plugin, which goes out in this turn.
    await new Promise(setImmediate)
  }

  /** Rejects as esbuild does. `written` are the generated files that have changed since `anticipate`. */
  async get(imports: string, written: readonly string[]): Promise<Output> {
    const known = await this.#settled()
    const hasOtherImports = writeIfChanged(join(this.#folder, devFiles.imports), imports)
    if (known && !hasOtherImports && !written.some((path) => this.#isInput(path))) return known
    this.#bundling = this.#bundle()
    return this.#bundling
  }

  /** The files that it was last made of, by project path. */
  inputs(): string[] {
    return Object.keys(this.#inputs ?? {})
  }

  async close(): Promise<void> {
    await (await this.#context).dispose()
  }

  /** Waits for esbuild, and gives nothing if it has failed. */
  async #settled(): Promise<Output | undefined> {
    return this.#bundling?.catch(() => undefined)
  }

  #isInput(path: string): boolean {
    return Object.hasOwn(this.#inputs ?? {}, path)
  }

  async #bundle(): Promise<Output> {
    this.#inputs = undefined
    const { outputFiles, metafile } = await (await this.#context).rebuild()
    this.#inputs = metafile.inputs
    const path = join(this.#folder, devFiles.application)
    const [code, map] = [path, `${path}.map`].map((wanted) => outputFiles.find((file) => file.path === wanted))
    return { ...mappedScript(path, () => map?.text ?? ''), text: code?.text ?? '' }
  }
}
