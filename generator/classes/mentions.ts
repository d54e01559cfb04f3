import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { ts } from 'ts-morph'
import { perCompilation } from './compilation.js'

/** The text of the application's modules, by file name. An extension has only those that it adds. */
export const ownTextsOf = perCompilation((compilation): ReadonlyMap<string, string> => {
  const isAdded = ({ fileName }: ts.SourceFile): boolean => !compilation.extension?.of.program.getSourceFile(fileName)
  const own = compilation.program.getSourceFiles().filter((file) => compilation.isOwn(file) && isAdded(file))
  return new Map(own.map(({ fileName, text }) => [fileName, text]))
})

/** The text of every package that the application depends on, and that depends on Gusset. */
export const packageTextsOf = perCompilation(({ files }): readonly string[] => {
  const packages = new Set([files.absolute('.')])
  for (const folder of packages) {
    for (const name of dependenciesOf(folder)) {
      const found = name === 'gusset' ? undefined : installedAt(folder, name)
      if (found && dependenciesOf(found).includes('gusset')) packages.add(found)
    }
  }
  const modules = [...packages]
    .slice(1)
    .flatMap((folder) => ts.sys.readDirectory(folder, ['.js', '.mjs', '.cjs', '.ts'], ['**/node_modules']))
  return modules.map((path) => readFileSync(path, 'utf8'))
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
