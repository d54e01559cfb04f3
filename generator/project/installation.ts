import { readFileSync } from 'node:fs'
import { dirname, extname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const thisFile = fileURLToPath(import.meta.url)

/** The runtime that belongs to this generator: TypeScript in a checkout's tests, JavaScript once built. */
export const runtimeFolder: string = join(dirname(thisFile), '../../runtime')

const isBuilt = extname(thisFile) === '.js'
const runtimeModules: ReadonlyMap<string, string> = new Map([
  ['gusset', 'index'],
  ['gusset/client', 'client'],
  ['gusset/internal', 'internal'],
  ['gusset/internal/routes', 'typed/routes'],
  ['gusset/redis', 'redis'],
  ['gusset/testing', 'testing'],
])

/**
 * Where each of Gusset's modules is, for the type checker or for the bundler. Generated code only fits the runtime
 * of the generator that wrote it, so neither looks in the application's node_modules.
 */
export function runtimePaths(purpose: 'types' | 'code'): Map<string, string> {
  const built = purpose === 'types' ? '.d.ts' : '.js'
  const extension = isBuilt ? built : '.ts'
  return new Map([...runtimeModules].map(([name, file]) => [name, join(runtimeFolder, file + extension)]))
}

export const packageFolder: string = join(runtimeFolder, isBuilt ? '../..' : '..')

export function packageVersion(): string {
  return JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8')).version
}
