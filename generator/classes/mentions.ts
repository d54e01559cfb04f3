import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { ts } from 'ts-morph'
import { perCompilation } from './compilation.js'

/** The text of the application's modules, and of every package that it depends on and that depends on Gusset. */
export const textsOf = perCompilation((compilation): readonly string[] => {
  const own = compilation.program.getSourceFiles().filter((file) => compilation.isOwn(file))
  const packages = new Set([compilation.files.absolute('.')])
  for (const folder of packages) {
    for (const name of dependenciesOf(folder)) {
      const found = name === 'gusset' ? undefined : installedAt(folder, name)
      if (found && dependenciesOf(found).includes('gusset')) packages.add(found)
    }
  }
  const modules = [...packages]
    .slice(1)
    .flatMap((folder) => ts.sys.readDirectory(folder, ['.js', '.mjs', '.cjs', '.ts'], ['**/node_modules']))
  return [...own.map((file) => file.text), ...modules.map((path) => readFileSync(path, 'utf8'))]
})

function dependenciesOf(folder: string): string[] {
  const { config } = ts.readConfigFile(join(folder, 'package.json'), ts.sys.readFile)
  return Object.keys({ ...config?.dependencies, ...config?.peerDependencies, ...config?.devDependencies })
}

function installedAt(from: string, name: string): string | undefined {
  const folders = createRequire(join(from, 'package.json')).resolve.paths(name) ?? []
  const found = folders.map((folder) => join(folder, name)).find((folder) => existsSync(folder))
  return found && ts.sys.realpath?.(found)
}
