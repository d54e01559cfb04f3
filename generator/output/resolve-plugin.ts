import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Plugin } from 'esbuild'
import { runtimeFolder, runtimePaths } from '../project/installation.js'

/** Sends every import of Gusset to the runtime of this generator, so that there is exactly one in the bundle. */
export function ownRuntime(): Plugin {
  const paths = runtimePaths('code')
  return {
    name: 'gusset-runtime',
    setup(build) {
      build.onResolve({ filter: /^gusset(\/|$)/ }, ({ path }) => {
        const file = paths.get(path)
        return file ? { path: file, sideEffects: false } : undefined
      })
    },
  }
}

/** Any package but `gusset` and `node:...`. esbuild's filters have no lookahead, and it waits for us at each match. */
const otherPackage = /^(?:[@\dA-Z_a-fh-mo-z]|g(?:$|[^u]|u(?:$|[^s]|s(?:$|[^s]|s(?:$|[^e]|e(?:$|[^t]|t[^/])))))|n[^:]*$)/

/**
 * Leaves the application's own dependencies out of the bundle, since they may be native or read their own files.
 * Those that use Gusset go in, because the server runs without it installed.
 */
export function externalDependencies(): Plugin {
  return {
    name: 'gusset-dependencies',
    setup(build) {
      build.onResolve({ filter: otherPackage }, ({ path, importer, resolveDir }) => {
        if (path === 'ioredis') return { external: true }
        if (importer.startsWith(runtimeFolder + sep) || importer.includes(`${sep}node_modules${sep}`)) return undefined
        const manifest = findManifest(/^(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? path, resolveDir)
        return manifest && !usesGusset(manifest) ? { external: true } : undefined
      })
    },
  }
}

/** In the place of a module that the runtime imports on first use, and that is not known to be needed. */
export const leftOut = 'gusset-left-out:'

/** esbuild makes a chunk for every `import()` that it reads, even in code that it then drops. */
export function lazyModules(needed: ReadonlySet<string>): Plugin {
  return {
    name: 'gusset-lazy-modules',
    setup(build) {
      build.onResolve({ filter: /^(iconv-lite|@fastify\/busboy|\.\.\/redis\.js)$/ }, ({ path, importer, kind }) => {
        const isLeftOut = kind === 'dynamic-import' && importer.startsWith(runtimeFolder + sep) && !needed.has(path)
        return isLeftOut ? { path: leftOut + path, external: true } : undefined
      })
    },
  }
}

/** For the development server, where Gusset is installed and its own packages need not be bundled again and again. */
export function lazyModulesInPlace(): Plugin {
  return {
    name: 'gusset-lazy-modules-in-place',
    setup(build) {
      build.onResolve({ filter: /^(iconv-lite|@fastify\/busboy)$/ }, ({ path, importer }) =>
        importer.startsWith(runtimeFolder + sep)
          ? { path: pathToFileURL(createRequire(importer).resolve(path)).href, external: true }
          : undefined,
      )
    },
  }
}

function findManifest(name: string, folder: string): string | undefined {
  const file = join(folder, 'node_modules', name, 'package.json')
  if (existsSync(file)) return file
  return dirname(folder) === folder ? undefined : findManifest(name, dirname(folder))
}

function usesGusset(manifest: string): boolean {
  const { dependencies, peerDependencies, devDependencies } = JSON.parse(readFileSync(manifest, 'utf8'))
  const isPlugin = existsSync(join(dirname(manifest), 'struts-plugin.xml'))
  return isPlugin || 'gusset' in { ...dependencies, ...peerDependencies, ...devDependencies }
}
