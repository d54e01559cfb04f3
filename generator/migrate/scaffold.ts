import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { starterManifest } from '../../templates/manifest.js'
import { runtimeFolder } from '../project/installation.js'
import { gussetDependency } from '../project/starter.js'
import type { Copies } from './layout/copies.js'
import type { SourceTree } from './layout/tree.js'

const conventionProvider = `import { defineConfig } from 'gusset'

// In Java, the jar of the convention plugin did this.
export default defineConfig((config) => {
  config.constant('gusset.convention', true)
})
`

/** A module with no web.xml had its Spring files named by whatever packaged it. This context names them all. */
export function springContext(tree: SourceTree, { files }: Copies): Map<string, string> {
  const isNamed = [...files.keys()].some((path) =>
    /^webapp\/WEB-INF\/(?:web|applicationContext)\.xml$|^(?:src|modules\/[^/]+)\/applicationContext\.xml$/.test(path),
  )
  const imports = [...files]
    .filter(
      ([path, original]) =>
        !isNamed && /^(?:src|modules)\/[\w./-]+\.xml$/.test(path) && /<beans[\s>]/.test(tree.glance(original)),
    )
    .map(([path]) => `  <import resource="classpath*:${path.replace(/^(?:src|modules\/[^/]+)\//, '')}"/>\n`)
  return new Map(
    imports.length > 0 ? [['src/applicationContext.xml', `<beans>\n${[...new Set(imports)].join('')}</beans>\n`]] : [],
  )
}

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
