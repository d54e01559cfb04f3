import { join } from 'node:path'
import { type BuildContext, context } from 'esbuild'
import { bundleOptions } from '../output/bundle.js'
import { writeIfChanged } from '../output/write.js'
import type { ProjectLayout } from '../project/files.js'

export interface DevBundle {
  readonly file: string
  /** Whether the code differs from the last time. */
  readonly hasChanged: boolean
  /** Read only when there is a stack trace to map. */
  sourceMap(): string
}

/** Keeps esbuild alive, so that it parses only the files that changed. */
export class DevBundler {
  readonly #folder: string
  readonly #context: Promise<BuildContext<{ write: false }>>

  constructor({ root, generated, ...rest }: ProjectLayout) {
    // As deep in the project as dist/server.js, so that paths from import.meta.url lead to the same places.
    this.#folder = join(root, '.gusset')
    const { entryPoints: _entries, outdir: _out, ...options } = bundleOptions({ root, generated, ...rest })
    const contents = `import { runDevWorker } from 'gusset/internal'
      import { definition } from './${generated}/definition.ts'
      runDevWorker(definition)`
    this.#context = context({
      ...options,
      stdin: { contents, resolveDir: root },
      outfile: join(this.#folder, 'server.mjs'),
      splitting: false,
      sourcemap: 'external',
    })
  }

  /** Rejects as esbuild does. */
  async bundle(): Promise<DevBundle> {
    const { outputFiles } = await (await this.#context).rebuild()
    const file = join(this.#folder, 'server.mjs')
    const output = (path: string) => outputFiles.find((each) => each.path === path)
    writeIfChanged(join(this.#folder, '.gitignore'), '*\n')
    const hasChanged = writeIfChanged(file, output(file)?.contents ?? '')
    return { file, hasChanged, sourceMap: () => output(`${file}.map`)?.text ?? '' }
  }

  async close(): Promise<void> {
    await (await this.#context).dispose()
  }
}
