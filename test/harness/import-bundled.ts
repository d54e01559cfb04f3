import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { ownRuntime } from '../../generator/output/resolve-plugin.js'

/** Bundles a module of a project with Gusset's runtime, and imports it. */
export async function importBundled(project, contents) {
  const outfile = join(project.dir, 'bundled/index.js')
  await build({
    stdin: { contents, resolveDir: project.dir, loader: 'ts' },
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external: ['ioredis'],
    banner: {
      js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
    },
    plugins: [ownRuntime()],
  })
  return import(pathToFileURL(outfile).href)
}
