import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import { starterManifest } from '../../templates/manifest.js'
import { packageFolder, packageVersion, runtimeFolder } from './installation.js'
import { UsageError } from './options.js'

/** Writes the starter, and gives the number of its files. If any of them is there already, it writes none. */
export function createStarter(dir: string): number {
  const root = resolve(dir)
  const source = join(runtimeFolder, '../templates/starter')
  const files = new Map<string, string | Buffer>([
    ['package.json', starterManifest(basename(root), gussetDependency(root))],
  ])
  for (const entry of readdirSync(source, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name)
    // npm leaves a file named .gitignore out of a package.
    if (entry.isFile()) files.set(relative(source, path).replace(/^gitignore$/, '.gitignore'), readFileSync(path))
  }

  if (lstatSync(root, { throwIfNoEntry: false })?.isFile()) throw new UsageError(`${dir} is a file.`)
  const taken = [...files.keys()].filter((name) => lstatSync(join(root, name), { throwIfNoEntry: false }))
  if (taken.length > 0)
    throw new UsageError(
      `${dir} has ${taken.sort().join(', ')} already, so nothing was written. Choose another folder.`,
    )
  for (const [name, content] of files) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), content, { flag: 'wx' })
  }
  return files.size
}

/** How a new project in `root` can install the Gusset that is running: from where this one came. */
export function gussetDependency(root: string): string {
  const asFile = (path: string): string => `file:${relative(root, path).split(sep).join('/')}`
  if (basename(dirname(packageFolder)) !== 'node_modules') return asFile(packageFolder)
  const host = join(packageFolder, '../..')
  const manifest = join(host, 'package.json')
  const { dependencies, devDependencies } = JSON.parse(existsSync(manifest) ? readFileSync(manifest, 'utf8') : '{}')
  const given: unknown = { ...dependencies, ...devDependencies }.gusset
  // A global installation has no record of its source, but can itself be linked to.
  if (typeof given !== 'string') return asFile(packageFolder)
  if (given.startsWith('file:')) return asFile(resolve(host, given.slice('file:'.length)))
  return /[:/]/.test(given) ? given : `^${packageVersion()}`
}
