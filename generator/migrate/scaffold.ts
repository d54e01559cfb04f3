import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { starterManifest } from '../../templates/manifest.js'
import { runtimeFolder } from '../project/installation.js'
import { gussetDependency } from '../project/starter.js'
import type { Copies } from './layout/copies.js'

const conventionProvider = `import { defineConfig } from 'gusset'

// In Java, the jar of the convention plugin did this.
export default defineConfig((config) => {
  config.constant('gusset.convention', true)
})
`

/** The files around the sources. They are the starter's, but warnings fail nothing while there is much to port. */
export function scaffold(root: string, { sourceRoots, config }: Copies, hasConvention: boolean): Map<string, string> {
  const starter = (name: string): string => readFileSync(join(runtimeFolder, '../templates/starter', name), 'utf8')
  const manifest = JSON.parse(starterManifest(basename(root), gussetDependency(root)))
  const { dev, start } = manifest.scripts
  manifest.scripts = { dev, build: 'gusset build', start, check: 'gusset check && gusset generate && tsc' }
  const source = sourceRoots.length > 1 ? sourceRoots : undefined
  if (source || config) manifest.gusset = { source, config }
  const files = new Map([
    ['package.json', `${JSON.stringify(manifest, null, 2)}\n`],
    ['tsconfig.json', starter('tsconfig.json')],
    ['.gitignore', starter('gitignore')],
  ])
  return hasConvention ? files.set('gusset.config.ts', conventionProvider) : files
}
