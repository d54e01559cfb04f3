// Builds the package into dist/.
import { execFileSync } from 'node:child_process'
import { cpSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const root = fileURLToPath(new URL('.', import.meta.url))
const common = {
  absWorkingDir: root,
  outdir: 'dist',
  outbase: '.',
  format: 'esm',
  platform: 'node',
  target: 'node20',
  sourcemap: true,
  // Else esbuild turns each such literal into a `new RegExp`, which is made anew on every call.
  supported: { 'regexp-unicode-property-escapes': true },
}

rmSync(join(root, 'dist'), { recursive: true, force: true })
// The runtime keeps one module per source file, so that applications bundle only what they use.
await build({
  ...common,
  entryPoints: readdirSync(join(root, 'runtime'), { recursive: true })
    .filter((path) => path.endsWith('.ts') && !path.endsWith('.test.ts'))
    .map((path) => join('runtime', path)),
})
// The generator is bundled, since every command would otherwise start by loading hundreds of small modules.
await build({
  ...common,
  entryPoints: ['generator/index.ts', 'generator/cli/main.ts'],
  bundle: true,
  splitting: true,
  packages: 'external',
  // As deep as generator/project/installation.ts, which finds the runtime from where it is.
  chunkNames: 'generator/chunks/[name]-[hash]',
})
cpSync(join(root, 'templates/starter'), join(root, 'dist/templates/starter'), { recursive: true })
const tsc = fileURLToPath(new URL('bin/tsc', import.meta.resolve('typescript/package.json')))
execFileSync(process.execPath, [tsc, '--declaration', '--emitDeclarationOnly'], { cwd: root, stdio: 'inherit' })
